package org.wizeye.updates.live;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wizeye.api.Console;
import org.wizeye.api.WizEyeException;
import org.wizeye.config.Home;

/** Installs one script or jar again whenever it, or something that it includes, has been saved. */
final class SavedSources {
  private final Path file;
  private final Home home;
  private final Examiner examiner;
  private final Console console;
  private final Settling settling = new Settling();
  private List<Path> sources;
  private boolean refused;
  private String installed = "";

  SavedSources(Path file, Home home, Examiner examiner, Console console) {
    this.file = file.toAbsolutePath().normalize();
    this.home = home;
    this.examiner = examiner;
    this.console = console;
    sources = List.of(this.file);
  }

  private Collection<Path> watched() {
    return refused ? Settling.suspects(file, sources) : sources;
  }

  void installIfSaved() {
    Collection<Path> watched = watched();
    if (!Settling.fingerprint(watched).equals(installed) && settling.settled(watched)) {
      install();
    }
  }

  void install() {
    Collection<Path> watched = watched();
    String before = Settling.fingerprint(watched);
    Parcel parcel;
    try {
      parcel = examiner.read(file, console);
      sources = parcel.sources();
      refused = false;
    } catch (WizEyeException refusal) {
      refused = true;
      parcel = null;
      console.warn(String.valueOf(refusal.getMessage()));
    }
    // A save that came during the compilation leaves the fingerprint stale, and is taken next.
    installed = Settling.fingerprint(watched).equals(before) ? Settling.fingerprint(watched()) : "";
    try {
      if (parcel != null && !settling.wereAtRest(sources)) {
        installed = "";
      } else if (parcel != null) {
        home.install(examiner.examine(parcel, Set.of(), console), Map.of());
      }
    } catch (WizEyeException refusal) {
      console.warn(String.valueOf(refusal.getMessage()));
    }
  }
}
