package org.wizeye.api.language;

import java.util.concurrent.CancellationException;

/** A WizPL loop or recursion that an interrupt stopped, and where it was. */
public final class ScriptCancelled extends CancellationException {
  private final String site;
  private final String owner;

  /** The site is such as {@code marble.epl:4}, and the owner such as {@code operator Marble}. */
  public ScriptCancelled(String site, String owner) {
    super(site + ": cancelled (in " + owner + ")");
    this.site = site;
    this.owner = owner;
  }

  /** A message in the form of a WizPL fault, about the same place. */
  public String describe(String what) {
    return site + ": " + what + " (in " + owner + ")";
  }
}
