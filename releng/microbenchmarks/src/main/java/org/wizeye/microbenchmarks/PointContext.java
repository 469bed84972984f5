package org.wizeye.microbenchmarks;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodHandles;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.ShadeContext;

/**
 * Makes a context that has a position and nothing else. The JVM, unlike javac, lets a class leave
 * methods out, so it needs no change when the interface grows, and it costs a field's read.
 */
final class PointContext {
  private static final ClassDesc SELF = ClassDesc.of(PointContext.class.getName() + "Made");
  private static final ClassDesc TRIPLE = ClassDesc.of(Triple.class.getName());
  private static final String POSITION = "position";

  private PointContext() {}

  /** The context's position is this very triple, so changing it moves the point. */
  static ShadeContext at(Triple position) {
    try {
      return MethodHandles.lookup()
          .defineHiddenClass(ClassFile.of().build(SELF, PointContext::members), true)
          .lookupClass()
          .asSubclass(ShadeContext.class)
          .getConstructor(Triple.class)
          .newInstance(position);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the context cannot be made", e);
    }
  }

  private static void members(ClassBuilder type) {
    type.withInterfaceSymbols(ClassDesc.of(ShadeContext.class.getName()));
    type.withField(POSITION, TRIPLE, ClassFile.ACC_PRIVATE | ClassFile.ACC_FINAL);
    type.withMethodBody(
        INIT_NAME,
        MethodTypeDesc.of(CD_void, TRIPLE),
        ClassFile.ACC_PUBLIC,
        code -> {
          code.aload(0).invokespecial(CD_Object, INIT_NAME, MTD_void);
          code.aload(0).aload(1).putfield(SELF, POSITION, TRIPLE).return_();
        });
    type.withMethodBody(
        POSITION,
        MethodTypeDesc.of(TRIPLE),
        ClassFile.ACC_PUBLIC,
        code -> code.aload(0).getfield(SELF, POSITION, TRIPLE).areturn());
  }
}
