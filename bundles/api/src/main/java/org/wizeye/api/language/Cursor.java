package org.wizeye.api.language;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WizEyeException;

/**
 * The current item of a built-in loop, and of those around it. Each kind of loop has a subclass, by
 * which {@link Call#state} finds it.
 */
public class Cursor<T> {
  private final List<T> entered = new ArrayList<>();

  /** Does one round of a {@link Loop} over the items, and returns whether there is such a round. */
  public final boolean step(int round, List<? extends T> items) {
    if (round != 0) {
      entered.removeLast();
    }
    return round != Loop.LEFT && round < items.size() && entered.add(items.get(round));
  }

  /** The same for a loop that has one round. */
  public final boolean stepOnce(int round, T item) {
    if (round != 0) {
      entered.removeLast();
    }
    return round == 0 && entered.add(item);
  }

  /** Null outside all loops. */
  public final @Nullable T peek() {
    return entered.isEmpty() ? null : entered.getLast();
  }

  /** The words end the sentence "this can only be used ...". */
  public final T current(String when) {
    if (entered.isEmpty()) {
      throw new WizEyeException("this can only be used " + when);
    }
    return entered.getLast();
  }
}
