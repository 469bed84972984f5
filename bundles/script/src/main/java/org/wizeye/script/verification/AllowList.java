package org.wizeye.script.verification;

import java.lang.classfile.constantpool.MemberRefEntry;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that compiled code may name outside itself. A test of the compiler keeps it exact. */
public final class AllowList {
  /** Stands for the built-ins until they are linked. */
  static final String BUILTINS = "wizeye/compiled/Builtins";

  static final String CODE = "wizeye/compiled/Code";
  static final String MACHINE = "org/wizeye/script/Machine";
  static final String CALL = "org/wizeye/api/language/Call";
  private static final String TRIPLE = "org/wizeye/api/Triple";
  private static final String TEXT = "Ljava/lang/String;";
  private static final String OBJECT = "Ljava/lang/Object;";

  /** The check for cancellation. */
  static final String POLL = CODE + ".poll:(" + TEXT + ")V";

  static final String POLL_SOMETIMES = CODE + ".pollSometimes:(" + TEXT + ")V";

  /** Each is {@code owner.name:descriptor}. Those of the compiled class itself are inherited. */
  public static final Set<String> MEMBERS =
      Set.of(
          MACHINE + ".<init>:(III)V",
          CODE + ".ints:[I",
          CODE + ".floats:[D",
          CODE + ".texts:[" + TEXT,
          CODE + ".intsTop:I",
          CODE + ".floatsTop:I",
          CODE + ".textsTop:I",
          CODE + ".intsReserve:(I)I",
          CODE + ".floatsReserve:(I)I",
          CODE + ".textsReserve:(I)I",
          CODE + ".intsShare:(L" + CALL + ";I)I",
          CODE + ".floatsShare:(L" + CALL + ";I)I",
          CODE + ".triplesShare:(L" + CALL + ";I)I",
          CODE + ".intsRead:(I)I",
          CODE + ".intsWrite:(II)V",
          CODE + ".intsClear:(II)V",
          CODE + ".floatsRead:(I)D",
          CODE + ".floatsWrite:(ID)V",
          CODE + ".floatsClear:(II)V",
          CODE + ".renewScratch:()V",
          POLL,
          POLL_SOMETIMES,
          CODE + ".descend:(" + TEXT + ")V",
          CODE + ".ascend:()V",
          CODE + ".checkIndex:(II" + TEXT + ")V",
          CODE + ".failure:(" + TEXT + ")Ljava/lang/RuntimeException;",
          CODE + ".locate:(Ljava/lang/Throwable;" + TEXT + ")Ljava/lang/Throwable;",
          CALL + ".numbers:[D",
          CALL + ".texts:[" + TEXT,
          CALL + ".result:L" + TRIPLE + ";",
          CALL + ".resultText:" + TEXT,
          TRIPLE + ".<init>:()V",
          TRIPLE + ".set:(DDD)L" + TRIPLE + ";",
          TRIPLE + ".x:D",
          TRIPLE + ".y:D",
          TRIPLE + ".z:D",
          "java/lang/Double.valueOf:(D)Ljava/lang/Double;",
          "java/lang/Double.doubleValue:()D",
          "java/lang/Integer.valueOf:(I)Ljava/lang/Integer;",
          "java/lang/Integer.intValue:()I",
          "java/lang/IndexOutOfBoundsException.<init>:(I)V",
          "java/lang/String.equals:(" + OBJECT + ")Z",
          "java/lang/System.arraycopy:(" + OBJECT + "I" + OBJECT + "II)V",
          "java/util/Arrays.fill:([IIII)V",
          "java/util/Arrays.fill:([DIID)V",
          "java/util/Arrays.fill:([" + OBJECT + "II" + OBJECT + ")V");

  /** The owners of those, and the types that casts, arrays, handlers and stack maps name. */
  static final Set<String> CLASSES =
      Stream.concat(
              MEMBERS.stream().map(member -> member.substring(0, member.indexOf('.'))),
              Stream.of(
                  BUILTINS,
                  "java/lang/Object",
                  "java/lang/Throwable",
                  "[I",
                  "[D",
                  "[" + TEXT,
                  "[" + OBJECT))
          .collect(Collectors.toUnmodifiableSet());

  private AllowList() {}

  /** A reference in the form of {@link #MEMBERS}. */
  public static String name(MemberRefEntry member) {
    return member.owner().asInternalName() + "." + member.name() + ":" + member.type();
  }
}
