package org.wizeye.script;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.PlacedException;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.ScriptCancelled;
import org.wizeye.api.language.SharedValue;

/**
 * The superclass of all compiled code: one set of globals, the memory for arrays, and what the code
 * calls to check itself. Stored bundles depend on the protected members, so a change to one of them
 * needs a new {@link BundleFormat#VERSION}.
 */
public abstract class Machine {
  /** The most calls that a recursion may have open. */
  public static final int DEPTH_LIMIT = 2000;

  /** The most scalars of one kind that a program's arrays may hold together. */
  public static final int MEMORY_LIMIT = 1 << 24;

  /** A power of two, so that the count of rounds may wrap. */
  private static final int ROUNDS_BETWEEN_POLLS = 256;

  // Global arrays lie at the bottom of each memory, and local arrays on a stack above them.
  protected int[] ints;
  protected double[] floats;
  protected String[] texts;
  protected int intsTop;
  protected int floatsTop;
  protected int textsTop;

  private final int globalInts;
  private final int globalFloats;
  private final int globalTexts;
  private int depth;
  private int briefRounds;

  /** Null until the code first needs it. */
  private @Nullable Sharing sharing;

  /** Ends each fault's message: "operator marble". */
  String owner = "";

  protected Machine(int globalInts, int globalFloats, int globalTexts) {
    this.globalInts = globalInts;
    this.globalFloats = globalFloats;
    this.globalTexts = globalTexts;
    ints = new int[globalInts];
    floats = new double[globalFloats];
    texts = new String[globalTexts];
    Arrays.fill(texts, "");
    intsTop = globalInts;
    floatsTop = globalFloats;
    textsTop = globalTexts;
  }

  /** Runs the initialisers of the globals. */
  protected abstract void initialise(Call call);

  protected abstract void enter(int entry, Call call);

  /** Runs a sequence; the subclass that specialisation makes has them. */
  protected void sequence(int sequence, Call call) {
    throw new IndexOutOfBoundsException(owner + " has no sequence " + sequence);
  }

  /** Replaces the objects in which built-ins get their arguments. */
  protected abstract void renewScratch();

  /** Another set of those objects, for {@link #exchangeScratch}. */
  protected Object[] spareScratch() {
    return new Object[0];
  }

  /** Swaps those objects with a spare set. Code from before there were spares makes new ones. */
  protected void exchangeScratch(Object[] spare) {
    renewScratch();
  }

  /** The scalar globals, boxed. */
  protected abstract Object[] save();

  protected abstract void load(Object[] globals);

  /** Copies the globals that render-time code can write from a machine of the same class. */
  protected abstract void restore(Machine prepared);

  final void copyArrays(Machine from) {
    System.arraycopy(from.ints, 0, ints, 0, globalInts);
    System.arraycopy(from.floats, 0, floats, 0, globalFloats);
    System.arraycopy(from.texts, 0, texts, 0, globalTexts);
    copyLinks(from);
  }

  /** Leaves just those globals registered that are so in another machine. */
  final void copyLinks(Machine from) {
    Sharing other = from.sharing;
    if (other != null || sharing != null) {
      sharing().ints().copy(other == null ? null : other.ints(), globalInts);
      sharing().floats().copy(other == null ? null : other.floats(), globalFloats);
    }
  }

  private Sharing sharing() {
    if (sharing == null) {
      sharing = Sharing.of(this);
    }
    return sharing;
  }

  // A program that calls Thr_Register reaches its ints and floats through these alone.

  protected final int intsShare(Call call, int address) {
    return sharing().ints().register(call.shared(), address, SharedValue.Sort.INT);
  }

  protected final int floatsShare(Call call, int address) {
    return sharing().floats().register(call.shared(), address, SharedValue.Sort.FLOAT);
  }

  protected final int triplesShare(Call call, int address) {
    return sharing().floats().register(call.shared(), address, SharedValue.Sort.TRIPLE);
  }

  protected final int intsRead(int address) {
    return (int) sharing().ints().read(address);
  }

  protected final double floatsRead(int address) {
    return sharing().floats().read(address);
  }

  protected final void intsWrite(int address, int value) {
    sharing().ints().write(address, value);
  }

  protected final void floatsWrite(int address, double value) {
    sharing().floats().write(address, value);
  }

  protected final void intsClear(int from, int to) {
    sharing().ints().forget(from, to);
    Arrays.fill(ints, from, to, 0);
  }

  protected final void floatsClear(int from, int to) {
    sharing().floats().forget(from, to);
    Arrays.fill(floats, from, to, 0);
  }

  /** Forgets the calls that a fault has ended. */
  final void unwind() {
    intsTop = globalInts;
    floatsTop = globalFloats;
    textsTop = globalTexts;
    depth = 0;
  }

  protected final int intsReserve(int count) {
    if (count > ints.length - intsTop) {
      ints = Arrays.copyOf(ints, grown(intsTop + count));
    }
    intsTop += count;
    return intsTop - count;
  }

  protected final int floatsReserve(int count) {
    if (count > floats.length - floatsTop) {
      floats = Arrays.copyOf(floats, grown(floatsTop + count));
    }
    floatsTop += count;
    return floatsTop - count;
  }

  protected final int textsReserve(int count) {
    if (count > texts.length - textsTop) {
      texts = Arrays.copyOf(texts, grown(textsTop + count));
    }
    textsTop += count;
    return textsTop - count;
  }

  private static int grown(int needed) {
    if (needed > MEMORY_LIMIT) {
      throw failure("the arrays in use hold more than " + MEMORY_LIMIT + " values");
    }
    return Math.min(MEMORY_LIMIT, needed + needed / 2);
  }

  protected final void poll(String site) {
    if (Thread.currentThread().isInterrupted()) {
      throw new ScriptCancelled(site, owner);
    }
  }

  /**
   * Ends a round that takes next to no time. A poll reads a volatile field, after which the JIT
   * must load everything again, so such loops poll only now and then.
   */
  protected final void pollSometimes(String site) {
    // Not through poll: the JIT leaves so rare a call in the loop, and spills registers for it.
    if ((++briefRounds & (ROUNDS_BETWEEN_POLLS - 1)) == 0
        && Thread.currentThread().isInterrupted()) {
      throw new ScriptCancelled(site, owner);
    }
  }

  /** Comes before a call that may lead back to its caller. */
  protected final void descend(String site) {
    poll(site);
    if (++depth > DEPTH_LIMIT) {
      throw failure("recursion is deeper than " + DEPTH_LIMIT + " calls");
    }
  }

  protected final void ascend() {
    depth--;
  }

  protected static void checkIndex(int index, int length, String name) {
    if (index < 0 || index >= length) {
      throw outside(index, length, name);
    }
  }

  private static RuntimeException outside(int index, int length, String name) {
    return failure("index " + index + " is outside " + name + "[" + length + "]");
  }

  protected static RuntimeException failure(String message) {
    return new WizEyeException(message);
  }

  /**
   * Gives a failure the place where the code was. The code itself keeps that place, because the JIT
   * may leave stack traces out.
   */
  protected final Throwable locate(Throwable thrown, String site) {
    if (thrown instanceof StackOverflowError) {
      return new PlacedException(
          describe(site, "recursion is too deep for this thread's stack"), thrown);
    }
    if (thrown instanceof PlacedException
        || thrown instanceof CancellationException
        || thrown instanceof VirtualMachineError) {
      return thrown;
    }
    String what =
        thrown instanceof WizEyeException ? thrown.getMessage() : "a built-in failed: " + thrown;
    return new PlacedException(describe(site, String.valueOf(what)), thrown);
  }

  private String describe(String site, String what) {
    return site + ": " + what + " (in " + owner + ")";
  }
}
