package org.wizeye.updates.weaving;

import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeElement;
import java.lang.classfile.CodeModel;
import java.lang.classfile.CodeTransform;
import java.lang.classfile.Label;
import java.lang.classfile.MethodBuilder;
import java.lang.classfile.MethodElement;
import java.lang.classfile.MethodModel;
import java.lang.classfile.attribute.StackMapTableAttribute;
import java.lang.classfile.instruction.BranchInstruction;
import java.lang.classfile.instruction.LabelTarget;
import java.lang.classfile.instruction.LookupSwitchInstruction;
import java.lang.classfile.instruction.SwitchCase;
import java.lang.classfile.instruction.TableSwitchInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wizeye.api.Interruption;

/**
 * Puts a call of {@link Interruption#poll} before every backward branch of a class. The call leaves
 * the stack and the locals alone and adds no target, so the class's own stack maps stay right at
 * their labels, and no other class is needed to work out new ones.
 */
final class LoopRewriter {
  private static final ClassDesc INTERRUPTION = ClassDesc.of(Interruption.class.getName());

  private LoopRewriter() {}

  /** The new class; nothing if it has no loops, or cannot be rewritten. */
  static Optional<byte[]> rewrite(byte[] bytecode) {
    try {
      // Widening a jump that no longer reaches would add a target, which has no stack map.
      ClassFile files =
          ClassFile.of(
              ClassFile.StackMapsOption.DROP_STACK_MAPS,
              ClassFile.ShortJumpsOption.FAIL_ON_SHORT_JUMPS);
      ClassModel model = files.parse(bytecode);
      if (model.methods().stream().noneMatch(LoopRewriter::loops)) {
        return Optional.empty();
      }
      return Optional.of(
          files.transformClass(
              model, ClassTransform.transformingMethods(LoopRewriter::loops, LoopRewriter::copy)));
    } catch (RuntimeException _) {
      // Too large, too new or malformed. Felix would never again call a hook that threw.
      return Optional.empty();
    }
  }

  private static boolean loops(MethodModel method) {
    Optional<CodeModel> code = method.code();
    if (code.isEmpty() || method.methodName().equalsString(ConstantDescs.CLASS_INIT_NAME)) {
      return false;
    }
    Set<Label> passed = new HashSet<>();
    return code.get().elementList().stream().anyMatch(element -> goesBack(element, passed));
  }

  private static void copy(MethodBuilder method, MethodElement part) {
    if (!(part instanceof CodeModel original)) {
      method.with(part);
      return;
    }
    Set<Label> passed = new HashSet<>();
    CodeTransform polling =
        (code, element) -> {
          if (goesBack(element, passed)) {
            code.invokestatic(INTERRUPTION, "poll", ConstantDescs.MTD_void);
          }
          code.with(element);
        };
    CodeTransform keepingMaps =
        CodeTransform.endHandler(code ->
            original
                .findAttribute(Attributes.stackMapTable())
                .ifPresent(maps -> code.with(StackMapTableAttribute.of(maps.entries()))));
    method.transformCode(original, polling.andThen(keepingMaps));
  }

  /** Is given a method's elements in order, and keeps the labels that it has passed. */
  private static boolean goesBack(CodeElement element, Set<Label> passed) {
    return switch (element) {
      case LabelTarget target -> {
        passed.add(target.label());
        yield false;
      }
      case BranchInstruction branch -> passed.contains(branch.target());
      case LookupSwitchInstruction choice -> any(choice.defaultTarget(), choice.cases(), passed);
      case TableSwitchInstruction choice -> any(choice.defaultTarget(), choice.cases(), passed);
      default -> false;
    };
  }

  private static boolean any(Label otherwise, List<SwitchCase> cases, Set<Label> passed) {
    return passed.contains(otherwise)
        || cases.stream().anyMatch(choice -> passed.contains(choice.target()));
  }
}
