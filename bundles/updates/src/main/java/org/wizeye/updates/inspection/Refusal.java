package org.wizeye.updates.inspection;

import org.wizeye.api.WizEyeException;

/** Why a file is not accepted. Its message follows the file's name in a sentence. */
final class Refusal extends RuntimeException {
  Refusal(String predicate) {
    super(predicate);
  }

  static Refusal damaged(String how) {
    return new Refusal("is damaged: " + how);
  }

  /** The sentence, on one line whatever the names that it quotes from the file hold. */
  WizEyeException of(String label) {
    return new WizEyeException(
        label + " " + String.valueOf(getMessage()).replaceAll("\\p{Cc}", "?"));
  }
}
