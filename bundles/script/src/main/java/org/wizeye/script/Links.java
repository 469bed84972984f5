package org.wizeye.script;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.SharedValue;
import org.wizeye.api.language.SharedValues;

/**
 * Says which scalars of one of a machine's memories have been registered, and so live in a {@link
 * SharedValue}. A link outlasts its registration until the variable is next written: the value that
 * other threads left is in the shared place alone.
 */
final class Links {
  /** The memory. Its array may be replaced as it grows, and it may hold ints. */
  interface Memory {
    double get(int address);

    void set(int address, double value);
  }

  private record Link(SharedValue value, int start) {}

  private final Memory memory;
  private @Nullable Link[] links = new Link[0];

  Links(Memory memory) {
    this.memory = memory;
  }

  private @Nullable Link at(int address) {
    return address < links.length ? links[address] : null;
  }

  double read(int address) {
    Link link = at(address);
    return link == null ? memory.get(address) : link.value().get(address - link.start());
  }

  void write(int address, double value) {
    Link link = current(address);
    if (link == null) {
      memory.set(address, value);
    } else {
      link.value().set(address - link.start(), value);
    }
  }

  /** The link at an address, after bringing home a value that is no longer registered. */
  private @Nullable Link current(int address) {
    Link link = at(address);
    if (link == null || link.value().isRegistered()) {
      return link;
    }
    for (int i = 0; i < link.value().sort().width(); i++) {
      memory.set(link.start() + i, link.value().get(i));
      links[link.start() + i] = null;
    }
    return null;
  }

  /** Returns the handle. A variable that is registered already keeps the one that it has. */
  int register(SharedValues table, int start, SharedValue.Sort sort) {
    Link known = at(start);
    if (known != null && known.value().sort() == sort && known.value().registerAgain()) {
      return known.value().handle();
    }
    double[] components = new double[sort.width()];
    for (int i = 0; i < components.length; i++) {
      if (current(start + i) != null) {
        throw new WizEyeException("a triple and one of its components cannot both be registered");
      }
      components[i] = memory.get(start + i);
    }
    Link link = new Link(table.register(sort, components), start);
    int end = start + components.length;
    if (end > links.length) {
      links = Arrays.copyOf(links, Math.max(end, links.length * 2));
    }
    Arrays.fill(links, start, end, link);
    return link.value().handle();
  }

  /** A new variable starts in this part of the memory. The old one's handles keep its value. */
  void forget(int from, int to) {
    Arrays.fill(links, Math.min(from, links.length), Math.min(to, links.length), null);
  }

  /** Takes another machine's links below an address, and drops all others. */
  void copy(@Nullable Links from, int end) {
    int count = from == null ? 0 : Math.min(end, from.links.length);
    if (count > links.length) {
      links = new Link[count];
    }
    if (from != null) {
      System.arraycopy(from.links, 0, links, 0, count);
    }
    forget(count, links.length);
  }
}
