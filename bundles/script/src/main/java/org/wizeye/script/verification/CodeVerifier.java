package org.wizeye.script.verification;

import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.FieldModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.constantpool.DoubleEntry;
import java.lang.classfile.constantpool.FieldRefEntry;
import java.lang.classfile.constantpool.IntegerEntry;
import java.lang.classfile.constantpool.MemberRefEntry;
import java.lang.classfile.constantpool.MethodRefEntry;
import java.lang.classfile.constantpool.NameAndTypeEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.classfile.constantpool.StringEntry;
import java.lang.classfile.constantpool.Utf8Entry;
import java.lang.constant.ClassDesc;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.wizeye.script.CompiledCode;
import org.wizeye.script.Linkage;
import org.wizeye.script.Machine;

/**
 * Checks code that was compiled elsewhere. Code that passes reaches the world only through
 * built-ins, and can be cancelled in every loop.
 */
public final class CodeVerifier {
  private static final Pattern ROUTINE = Pattern.compile("\\w*\\$\\d+");
  private static final String ENTRY_TYPE = "(L" + AllowList.CALL + ";)V";

  /** The methods that are not routines. No other name is safe: the JVM itself calls some. */
  private static final Set<String> FIXED_METHODS =
      Set.of(
          "<init>",
          "initialise",
          "enter",
          "renewScratch",
          "spareScratch",
          "exchangeScratch",
          "save",
          "load",
          "restore");

  private static final int METHOD_FLAGS =
      ClassFile.ACC_PUBLIC | ClassFile.ACC_PROTECTED | ClassFile.ACC_FINAL;

  private final ClassModel model;

  /** The class's own fields and routines, in the form of {@link AllowList#MEMBERS}. */
  private final Set<String> declared = new HashSet<>();

  private CodeVerifier(ClassModel model) {
    this.model = model;
  }

  /** Says what is wrong with the code, as a clause that starts with "its", if anything is. */
  public static Optional<String> fault(CompiledCode code) {
    byte[] bytecode = code.bytecode();
    try {
      CodeVerifier verifier = new CodeVerifier(ClassFile.of().parse(bytecode));
      verifier.checkShape();
      verifier.checkReferences();
      verifier.checkEntries(code.linkage());
      new TrialLoader().link(bytecode);
      new Instructions(verifier.model, bytecode).check(code.linkage());
      return Optional.empty();
    } catch (Fault fault) {
      return Optional.of("its code " + fault.getMessage());
    } catch (RuntimeException | LinkageError | ClassNotFoundException _) {
      // The parser is lazy, and fails in many ways on bytes that are no class.
      return Optional.of("its code is not valid bytecode");
    }
  }

  private void checkShape() {
    Fault.unless(
        model.majorVersion() <= ClassFile.latestMajorVersion(), "was compiled by a newer Java");
    boolean plain =
        model.majorVersion() >= ClassFile.JAVA_25_VERSION
            && model.flags().flagsMask() == (ClassFile.ACC_PUBLIC | ClassFile.ACC_SUPER)
            && model.thisClass().name().equalsString(AllowList.CODE)
            && model.superclass().orElseThrow().name().equalsString(AllowList.MACHINE)
            && model.interfaces().isEmpty()
            && model.attributes().isEmpty();
    Fault.unless(plain, "is not a class that the compiler writes");
    for (FieldModel field : model.fields()) {
      Fault.unless(
          field.flags().flagsMask() == ClassFile.ACC_PRIVATE && field.attributes().isEmpty(),
          "has a field that the compiler does not write");
      checkType(field.fieldTypeSymbol());
      declared.add(AllowList.CODE + "." + field.fieldName() + ":" + field.fieldType());
    }
    model.methods().forEach(this::checkMethod);
  }

  private void checkMethod(MethodModel method) {
    String name = method.methodName().stringValue();
    boolean routine = ROUTINE.matcher(name).matches();
    Fault.unless(
        (routine || FIXED_METHODS.contains(name))
            && (method.flags().flagsMask() & ~METHOD_FLAGS) == 0
            && method.attributes().size() == 1
            && method.code().isPresent(),
        "has a method that the compiler does not write");
    checkType(method.methodTypeSymbol().returnType());
    method.methodTypeSymbol().parameterList().forEach(CodeVerifier::checkType);
    if (routine) {
      declared.add(AllowList.CODE + "." + name + ":" + method.methodType());
    }
  }

  private static void checkType(ClassDesc type) {
    String descriptor = type.descriptorString();
    if (!type.isPrimitive()) {
      checkClass(type.isArray() ? descriptor : descriptor.substring(1, descriptor.length() - 1));
    }
  }

  private static void checkClass(String name) {
    Fault.unless(AllowList.CLASSES.contains(name), "uses " + printable(name));
  }

  /** Whatever an instruction can reach is in the constant pool. */
  private void checkReferences() {
    for (PoolEntry entry : model.constantPool()) {
      switch (entry) {
        case Utf8Entry _, StringEntry _, IntegerEntry _, DoubleEntry _, NameAndTypeEntry _ -> {}
        case ClassEntry type -> checkClass(type.asInternalName());
        case FieldRefEntry field -> checkMember(field);
        case MethodRefEntry method -> {
          if (!method.owner().name().equalsString(AllowList.BUILTINS)) {
            checkMember(method);
          }
        }
        default -> throw new Fault("has a kind of constant that the compiler does not write");
      }
    }
  }

  private void checkMember(MemberRefEntry member) {
    String name = AllowList.name(member);
    if (!AllowList.MEMBERS.contains(name) && !declared.contains(name)) {
      throw new Fault("uses " + printable(member.owner().asInternalName() + "." + member.name()));
    }
  }

  private void checkEntries(Linkage linkage) {
    for (Linkage.Entry entry : linkage.entries()) {
      Fault.unless(
          declared.contains(AllowList.CODE + "." + entry.method() + ":" + ENTRY_TYPE),
          "lacks one of its entry points");
    }
  }

  private static String printable(String name) {
    return name.replace('/', '.').replaceAll("\\p{Cc}", "?");
  }

  /** Has the JVM verify a class. Nothing runs, as the class has no static initialiser. */
  private static final class TrialLoader extends ClassLoader {
    TrialLoader() {
      super(Machine.class.getClassLoader());
    }

    void link(byte[] bytecode) throws ClassNotFoundException {
      Class.forName(defineClass(null, bytecode, 0, bytecode.length).getName(), true, this);
    }
  }
}
