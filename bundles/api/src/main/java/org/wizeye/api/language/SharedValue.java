package org.wizeye.api.language;

import org.wizeye.api.Triple;

/** A variable that {@code Thr_Register} has made safe for threads. Each method is atomic. */
public final class SharedValue {
  /** What it holds. */
  public enum Sort {
    INT("an int", 1),
    FLOAT("a float", 1),
    TRIPLE("a triple", 3);

    private final String title;
    private final int width;

    Sort(String title, int width) {
      this.title = title;
      this.width = width;
    }

    /** With its article, for messages. */
    public String title() {
      return title;
    }

    public int width() {
      return width;
    }
  }

  private final int handle;
  private final Sort sort;
  private final double[] components;
  private int registrations = 1;

  SharedValue(int handle, Sort sort, double[] components) {
    this.handle = handle;
    this.sort = sort;
    this.components = components.clone();
  }

  public int handle() {
    return handle;
  }

  public Sort sort() {
    return sort;
  }

  public synchronized double get(int component) {
    return components[component];
  }

  public synchronized void set(int component, double value) {
    components[component] = value;
  }

  public synchronized void get(Triple into) {
    into.set(components[0], components[1], components[2]);
  }

  public synchronized void set(Triple value) {
    components[0] = value.x;
    components[1] = value.y;
    components[2] = value.z;
  }

  public synchronized boolean holds(Triple value) {
    return components[0] == value.x && components[1] == value.y && components[2] == value.z;
  }

  /** Adds to a number, and returns the sum. An int wraps. */
  public synchronized double add(double amount) {
    components[0] = sort == Sort.INT ? (int) components[0] + (int) amount : components[0] + amount;
    return components[0];
  }

  public synchronized boolean isRegistered() {
    return registrations > 0;
  }

  /** Counts one more registration, unless the last has ended. Returns whether it did. */
  public synchronized boolean registerAgain() {
    if (registrations > 0) {
      registrations++;
    }
    return registrations > 0;
  }

  /** Ends one registration, and returns whether it was the last. */
  synchronized boolean unregister() {
    return --registrations == 0;
  }
}
