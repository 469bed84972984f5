package org.wizeye.codegen.ir;

import java.util.List;
import org.wizeye.script.Signature;
import org.wizeye.script.ValueType;

/**
 * What a {@link Statement.Perform} does. A site is what a fault's message starts with, such as
 * {@code marble.epl:12}.
 */
public sealed interface Effect {
  /** Input: the value. */
  record SetGlobal(Expression.Global global) implements Effect {}

  /** Inputs: the address and the value. */
  record Store() implements Effect {}

  /** Zeroes memory. Inputs: the first address and the one after the last. */
  record Clear(Kind kind) implements Effect {}

  /** Makes no code. It says that this function, or one that it calls, may store into the table. */
  record MayWrite(Unit.Table table) implements Effect {}

  /** Input: a float or a text for one of the {@code Call}'s slots. */
  record SetArgument(int slot) implements Effect {}

  /** Inputs: the {@code Call}'s result, as one text, one float or three floats. */
  record SetResult() implements Effect {}

  /** Calls a function of the unit. Inputs and outputs are its parameters and results. */
  record Invoke(String function, String site) implements Effect {}

  /**
   * Calls a built-in function or loop, or reads a built-in variable. Inputs: a loop's round, then
   * the scalars of each argument. Outputs: the result, which for a loop is an int, then each
   * argument that is copied back, which for {@code ptr ...} is all of them.
   *
   * @param extras the types of the arguments that stand for {@code ...}
   * @param droppable whether the call may be left out when nothing reads its outputs
   */
  record CallBuiltin(Signature signature, List<ValueType> extras, boolean droppable, String site)
      implements Effect {}

  /** Inputs: the three floats for a built-in variable. */
  record SetVariable(Signature signature, String site) implements Effect {}

  /**
   * Makes a value in memory the same for all threads. Input: its address. Output: its handle. In a
   * unit that has one, any load or store may be of such a value, and {@link Clear} ends that.
   */
  record Share(ValueType type, String site) implements Effect {}

  /** Fails unless the first input is at least 0 and less than the second. */
  record CheckIndex(String name, String site) implements Effect {}

  /** Ends the call with a fault. */
  record Fail(String message, String site) implements Effect {}

  /** The statement for an effect without outputs. */
  default Statement on(Expression... inputs) {
    return new Statement.Perform(this, List.of(inputs), List.of());
  }
}
