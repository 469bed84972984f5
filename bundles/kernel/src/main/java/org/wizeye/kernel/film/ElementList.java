package org.wizeye.kernel.film;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.shading.PassFacts;

/** A pass's render elements. Operators add to it from several threads, in any order. */
final class ElementList {
  /** The layer that holds the G-buffer id. */
  static final String G_BUFFER = "gbuffer";

  /** With ".R", a name fits the 31 characters that every EXR reader takes. */
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_-]{1,29}");

  private static final int MOST = 1000;

  /** By handle, less one. */
  private final List<String> names = new CopyOnWriteArrayList<>();

  /** Handles, in an order that does not depend on threads. */
  private volatile int[] listed = {};

  synchronized int add(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new WizEyeException(
          "a render element cannot be called \""
              + name
              + "\"; use 1 to 29 letters, digits, underscores and hyphens");
    }
    if (name.equals(G_BUFFER)) {
      throw new WizEyeException("the name " + G_BUFFER + " is kept for the G-buffer id");
    }
    if (!names.contains(name)) {
      if (names.size() == MOST) {
        throw new WizEyeException("a pass can have at most " + MOST + " render elements");
      }
      names.add(name);
    }
    return names.indexOf(name) + 1;
  }

  /** Adds an element, and puts it at the end of the list unless it is there. */
  synchronized int list(String name) {
    int handle = add(name);
    listed = IntStream.concat(Arrays.stream(listed), IntStream.of(handle)).distinct().toArray();
    return handle;
  }

  void listAll() {
    names.stream().sorted().forEach(this::list);
  }

  int size() {
    return listed.length;
  }

  int get(int index) {
    int[] handles = listed;
    if (index < 0 || index >= handles.length) {
      throw new WizEyeException(
          "there is no render element number " + index + "; the pass has " + handles.length);
    }
    return handles[index];
  }

  int find(String name) {
    for (int handle : listed) {
      if (name(handle).equals(name)) {
        return handle;
      }
    }
    return PassFacts.NO_ELEMENT;
  }

  String name(int handle) {
    return names.get(slot(handle));
  }

  /** Counts from 0. */
  int slot(int handle) {
    if (handle < 1 || handle > names.size()) {
      throw new WizEyeException(handle + " is not the handle of a render element");
    }
    return handle - 1;
  }
}
