package org.wizeye.api.language;

import java.util.ArrayList;
import java.util.List;
import org.wizeye.api.WizEyeException;

/** The registered variables of one prepared operator, which all its threads reach by handle. */
public final class SharedValues {
  /**
   * The most that may be registered at once. A handle is its place, and above it a serial number.
   */
  public static final int LIMIT = 0xFFFF;

  private static final int SERIALS = 1 << 15;

  /** Handles count from 1. A place that is free keeps its last value, for the serial number. */
  private final List<SharedValue> places = new ArrayList<>(0);

  private final List<SharedValue> freed = new ArrayList<>(0);

  SharedValues() {}

  public synchronized SharedValue register(SharedValue.Sort sort, double[] components) {
    if (!freed.isEmpty()) {
      int last = freed.removeLast().handle();
      int serial = ((last >> 16) + 1) % SERIALS;
      SharedValue value = new SharedValue(serial << 16 | (last & LIMIT), sort, components);
      places.set((last & LIMIT) - 1, value);
      return value;
    }
    if (places.size() == LIMIT) {
      throw new WizEyeException(
          "more than "
              + LIMIT
              + " variables are registered; call Thr_Unregister for each Thr_Register");
    }
    places.add(new SharedValue(places.size() + 1, sort, components));
    return places.getLast();
  }

  public synchronized void unregister(int handle) {
    SharedValue value = find(handle);
    if (value.unregister()) {
      freed.add(value);
    }
  }

  /** The value behind a handle, which must be of this sort. */
  public synchronized SharedValue find(int handle, SharedValue.Sort sort) {
    SharedValue value = find(handle);
    if (value.sort() != sort) {
      throw new WizEyeException(
          "the variable of this ThrHandle is " + value.sort().title() + ", not " + sort.title());
    }
    return value;
  }

  private SharedValue find(int handle) {
    int place = (handle & LIMIT) - 1;
    if (handle < 0 || place < 0 || place >= places.size()) {
      throw new WizEyeException(handle + " is not a ThrHandle; Thr_Register gives one");
    }
    SharedValue value = places.get(place);
    if (value.handle() != handle || !value.isRegistered()) {
      throw new WizEyeException("the variable of this ThrHandle has been unregistered");
    }
    return value;
  }
}
