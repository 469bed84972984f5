package org.wizeye.config.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.wizeye.config.Revision;
import org.wizeye.config.Snapshot;

@Timeout(value = 15, unit = TimeUnit.MINUTES)
class KillTest extends HomeCase {
  /** Processor milliseconds of an install, up to its commit and from there to its end. */
  private record Span(long toCommit, long toEnd) {}

  private final Random random = new Random(20_260_103);
  private final Map<String, Integer> landed = new TreeMap<>();
  private final List<String> committed = new ArrayList<>();

  @Test
  void eightProcessesInstallAtOnceAndNothingIsLost() throws Exception {
    List<Child> children = new ArrayList<>();
    try {
      for (int index = 0; index < 8; index++) {
        children.add(new Child(folder, "install", "v" + index, "Shared", "Own" + index));
      }
      for (Child child : children) {
        child.expect("ready");
      }
      for (Child child : children) {
        child.go();
      }
      for (Child child : children) {
        while (!child.hasSpoken()) {
          assertFalse(home.needsRepair(), "a live change is no reason to repair");
          Thread.sleep(5);
        }
        child.expect("done");
      }
    } finally {
      children.forEach(Child::close);
    }
    assertInStep();
    Set<Integer> numbers = new TreeSet<>();
    List<Revision> shared =
        home.history("Shared").stream().map(entry -> entry.active().orElseThrow()).toList();
    for (Revision revision : shared) {
      Revision own = home.snapshot().active().get(revision.version().replace("v", "Own"));
      assertArrayEquals(jar("Shared", own.version()), home.bundle(revision));
      assertArrayEquals(jar(own.name(), revision.version()), home.bundle(own));
      numbers.addAll(List.of(revision.number(), own.number()));
    }
    assertEquals(IntStream.rangeClosed(1, 16).boxed().toList(), List.copyOf(numbers));
    assertEquals(shared.getLast(), home.snapshot().active().get("Shared"));
  }

  @Test
  void fiftyKilledInstallsEachLeaveTheOldVersionOrTheNew() throws Exception {
    Span creation = measure("first");
    Span update = measure("second");
    for (int round = 0; round < 38; round++) {
      killOne("update", "u" + round, update, (round + random.nextDouble()) / 38);
    }
    for (int round = 0; round < 12; round++) {
      openHome(" " + round);
      committed.clear();
      killOne("creation", "c" + round, creation, (round + random.nextDouble()) / 12);
    }
    System.out.println("Kills: " + landed + ", over " + creation + " and " + update);
    for (String place :
        List.of(
            "update, old",
            "update, new, pending",
            "creation, old",
            "creation, new, half a database")) {
      assertTrue(landed.containsKey(place), place + " is not among " + landed);
    }
    assertEquals(List.of(), warnings);
  }

  private boolean inForce(String version) {
    Revision active = home.snapshot().active().get("Flat");
    return active != null && active.version().equals(version);
  }

  private Child start(String version) throws IOException {
    Child child = new Child(folder, "install", version, "Flat", "Fog");
    child.expect("ready");
    return child;
  }

  private static void await(Child child, BooleanSupplier condition) throws Exception {
    while (!condition.getAsBoolean() && !child.hasSpoken()) {
      Thread.sleep(1);
    }
  }

  private Span measure(String version) throws Exception {
    try (Child child = start(version)) {
      long start = child.processorMilliseconds();
      child.go();
      await(child, () -> inForce(version));
      long commit = child.processorMilliseconds();
      child.expect("done");
      committed.add("INSTALLED " + version);
      return new Span(commit - start, child.processorMilliseconds() - commit);
    }
  }

  /**
   * The way to the commit is short, so it gets the first quarter of the points. The rest crowd
   * towards the end, where Derby has loaded its classes and writes.
   */
  private void killOne(String kind, String version, Span span, double point) throws Exception {
    try (Child child = start(version)) {
      long start = child.processorMilliseconds();
      child.go();
      if (point < 0.25) {
        await(child, () -> child.processorMilliseconds() >= start + span.toCommit() * point * 4);
      } else {
        await(child, () -> inForce(version));
        double end =
            child.processorMilliseconds() + 1.05 * span.toEnd() * Math.sqrt((point - 0.25) / 0.75);
        await(child, () -> child.processorMilliseconds() >= end);
      }
      if (child.hasSpoken()) {
        child.expect("done");
      }
    }
    Snapshot left = another().snapshot();
    boolean fresh = inForce(version);
    if (fresh) {
      committed.add("INSTALLED " + version);
    }
    landed.merge(kind + (fresh ? ", new, " + stage() : ", old"), 1, Integer::sum);
    home.repair();
    assertEquals(left, home.snapshot());
    assertWhole(left);
  }

  private String stage() {
    if (!home.needsRepair()) {
      return "complete";
    }
    return Files.exists(folder.resolve("data/config.orn.new")) ? "half a database" : "pending";
  }

  private void assertWhole(Snapshot left) throws Exception {
    if (committed.isEmpty()) {
      assertEquals(Snapshot.EMPTY, left);
      return;
    }
    String version = committed.getLast().replace("INSTALLED ", "");
    for (String name : List.of("Flat", "Fog")) {
      assertArrayEquals(jar(name, version), home.bundle(left.active().get(name)));
    }
    assertEquals(version, left.drops().get("operators/a.jar").fingerprint());
    assertEquals(committed, history("Flat"));
    assertInStep();
  }
}
