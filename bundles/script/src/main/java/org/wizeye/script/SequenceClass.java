package org.wizeye.script;

import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.List;
import org.wizeye.api.language.Call;

/** Writes the subclass of a compiled class in which each sequence is one straight run of calls. */
final class SequenceClass {
  private static final ClassDesc CODE = ClassDesc.of(Linkage.CLASS_NAME);
  private static final ClassDesc SELF = ClassDesc.of(Linkage.CLASS_NAME + "Sequences");
  private static final ClassDesc CALL = ClassDesc.of(Call.class.getName());
  private static final MethodTypeDesc RUN = MethodTypeDesc.of(CD_void, CALL);
  private static final MethodTypeDesc CHOOSE = MethodTypeDesc.of(CD_void, CD_int, CALL);

  private SequenceClass() {}

  /** Each sequence is a list of method names. */
  static byte[] write(List<List<String>> sequences) {
    return ClassFile.of().build(SELF, type -> members(type, sequences));
  }

  private static void members(ClassBuilder type, List<List<String>> sequences) {
    type.withSuperclass(CODE).withFlags(ClassFile.ACC_PUBLIC | ClassFile.ACC_FINAL);
    type.withMethodBody(
        INIT_NAME,
        MTD_void,
        ClassFile.ACC_PUBLIC,
        code -> code.aload(0).invokespecial(CODE, INIT_NAME, MTD_void).return_());
    type.withMethodBody(
        "sequence", CHOOSE, ClassFile.ACC_PROTECTED, code -> choose(code, sequences));
  }

  private static void choose(CodeBuilder code, List<List<String>> sequences) {
    for (int i = 0; i < sequences.size(); i++) {
      Label next = code.newLabel();
      code.iload(1).loadConstant(i).if_icmpne(next);
      for (String method : sequences.get(i)) {
        code.aload(0).aload(2).invokevirtual(CODE, method, RUN);
      }
      code.return_().labelBinding(next);
    }
    code.aload(0).iload(1).aload(2).invokespecial(CODE, "sequence", CHOOSE).return_();
  }
}
