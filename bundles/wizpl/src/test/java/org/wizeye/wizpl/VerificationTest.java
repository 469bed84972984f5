package org.wizeye.wizpl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.constantpool.MemberRefEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodHandleDesc;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wizeye.script.CompiledCode;
import org.wizeye.script.CompiledOperator;
import org.wizeye.script.Linkage;
import org.wizeye.script.verification.AllowList;
import org.wizeye.script.verification.CodeVerifier;

/** The check of stored code, on the compiler's real output and on altered copies of it. */
final class VerificationTest {
  private static final String MISPLACED = "does not match its table of links";
  private static final String EVERYTHING =
      """
      int count; float gain; string word = "w";
      int history[4];
      int down(int n) { if (n < 1) return 0; return down(n - 1) + 1; }
      export void Prepare() { gain = 2; count = 3; }
      export void Process() {
        int a[3]; float b[3]; string c[3];
        for (int i = 0; i < 3; i++) a[i] = i;
        for (int i = 0; i < count; i++) {
          a[i] = down(i) / count; b[i] = gain; c[i] = word; history[i] = i;
          if (c[i] == "x") printf("%d %f %s", a[i], b[i], noise(point(b[i], 1, 2)));
          printf("%f", normalize(vector(b[i], 1, 2))[i]);
        }
      }
      export color Mix(color base, int ptr n, string ptr name, point ptr p) {
        name = word;
        return base * n;
      }
      """;

  private static final String SHARING =
      """
      export void Process() {
        int n; float x; color c;
        n += Thr_Register(n); x += Thr_Register(x); Thr_Register(c);
      }
      """;

  @TempDir Path folder;
  private CompiledCode code;

  @BeforeEach
  void compile() throws IOException {
    Workshop workshop = new Workshop(folder, false);
    code = ((CompiledOperator) workshop.compile(workshop.write("all.epl", EVERYTHING))).code();
  }

  /** The other way round is {@link Workshop#compile}, through which all programs go. */
  @Test
  void allowsNothingThatTheCompilerDoesNotUse() throws IOException {
    Set<String> unused = new HashSet<>(AllowList.MEMBERS);
    Workshop workshop = new Workshop(folder, false);
    CompiledCode sharing =
        ((CompiledOperator) workshop.compile(workshop.write("sharing.epl", SHARING))).code();
    for (CompiledCode each : List.of(code, sharing)) {
      for (PoolEntry entry : ClassFile.of().parse(each.bytecode()).constantPool()) {
        if (entry instanceof MemberRefEntry member) {
          unused.remove(AllowList.name(member));
        }
      }
    }
    // No virtual function of the test language returns a string.
    assertEquals(Set.of("org/wizeye/api/language/Call.resultText:Ljava/lang/String;"), unused);
  }

  private void assertFault(String expected, byte[] bytecode, Linkage linkage) {
    assertEquals(
        Optional.of("its code " + expected),
        CodeVerifier.fault(new CompiledCode(bytecode, linkage)));
  }

  private void assertFault(String expected, Linkage linkage) {
    assertFault(expected, code.bytecode(), linkage);
  }

  /** Adds a method after the others, and moves the offsets as far as the constant pool grows. */
  private Optional<String> faultWith(String name, int flags, Consumer<CodeBuilder> body) {
    ClassModel model = ClassFile.of().parse(code.bytecode());
    byte[] altered =
        ClassFile.of()
            .transformClass(
                model,
                ClassTransform.endHandler(
                    type -> type.withMethodBody(name, ConstantDescs.MTD_void, flags, body)));
    Linkage old = code.linkage();
    // In ISO 8859-1 a byte is a character. The flags and the two class names follow the pool.
    String afterPool = new String(code.bytecode(), old.poolEnd(), 10, StandardCharsets.ISO_8859_1);
    int poolEnd = new String(altered, StandardCharsets.ISO_8859_1).indexOf(afterPool);
    List<Linkage.Import> imports =
        old.imports().stream()
            .map(
                one -> new Linkage.Import(one.key(), moved(one.offsets(), poolEnd - old.poolEnd())))
            .toList();
    return CodeVerifier.fault(
        new CompiledCode(altered, new Linkage(poolEnd, imports, List.of(), old.entries())));
  }

  private static List<Integer> moved(List<Integer> offsets, int distance) {
    return offsets.stream().map(offset -> offset + distance).toList();
  }

  private void assertRefused(String expected, Consumer<CodeBuilder> body) {
    assertEquals(Optional.of("its code " + expected), faultWith("added$99", 0, body));
  }

  @Test
  void refusesWhatTheCompilerDoesNotName() {
    assertEquals(Optional.empty(), faultWith("added$99", 0, CodeBuilder::return_));
    ClassDesc system = ClassDesc.of("java.lang.System");
    ClassDesc self = ClassDesc.of(Linkage.CLASS_NAME);
    assertRefused(
        "uses java.lang.System.gc",
        body -> body.invokestatic(system, "gc", ConstantDescs.MTD_void).return_());
    assertRefused(
        "uses wizeye.compiled.Code.wait",
        body -> body.aload(0).invokevirtual(self, "wait", ConstantDescs.MTD_void).return_());
    assertRefused("uses java.io.File", body -> body.ldc(ClassDesc.of("java.io.File")).return_());
    assertRefused(
        "has a kind of constant that the compiler does not write",
        body -> body.ldc(ConstantDescs.MTD_void).return_());
    MethodHandleDesc handle = MethodHandleDesc.ofConstructor(ClassDesc.of("org.wizeye.api.Triple"));
    assertRefused(
        "has a kind of constant that the compiler does not write",
        body -> body.ldc(handle).return_());
    assertTrue(
        faultWith("added$99", 0, body -> body.ldc(ConstantDescs.TRUE).return_()).isPresent());
  }

  @Test
  void refusesMethodsThatTheJvmWouldCall() {
    Optional<String> refused =
        Optional.of("its code has a method that the compiler does not write");
    assertEquals(refused, faultWith("<clinit>", ClassFile.ACC_STATIC, CodeBuilder::return_));
    assertEquals(refused, faultWith("finalize", ClassFile.ACC_PROTECTED, CodeBuilder::return_));
  }

  @Test
  void refusesALoopThatDoesNotPoll() {
    assertRefused("has a loop that cannot be cancelled", body -> body.goto_(body.newBoundLabel()));
    assertRefused(
        "has a loop that cannot be cancelled",
        body -> {
          body.aconst_null().checkcast(ConstantDescs.CD_Throwable);
          Label handler = body.newBoundLabel();
          body.athrow().exceptionCatchAll(handler, body.newBoundLabel(), handler);
        });
  }

  @Test
  void refusesWhatTheJvmDoesNotVerify() {
    assertRefused("is not valid bytecode", body -> body.iconst_0().athrow());
    byte[] bytecode = code.bytecode();
    for (int length = 0; length < bytecode.length; length += 37) {
      assertFault("is not valid bytecode", Arrays.copyOf(bytecode, length), code.linkage());
    }
  }

  @Test
  void refusesLinksThatPointElsewhere() {
    Linkage old = code.linkage();
    assertFault(
        MISPLACED, new Linkage(old.poolEnd() - 3, old.imports(), old.fixed(), old.entries()));
    assertFault(MISPLACED, new Linkage(old.poolEnd(), List.of(), old.fixed(), old.entries()));
    Linkage.Import first = old.imports().getFirst();
    for (Linkage.Import wrong :
        List.of(
            new Linkage.Import(first.key(), moved(first.offsets(), 1)),
            new Linkage.Import("void other(matrix)", first.offsets()))) {
      List<Linkage.Import> imports = new ArrayList<>(old.imports());
      imports.set(0, wrong);
      assertFault(MISPLACED, new Linkage(old.poolEnd(), imports, old.fixed(), old.entries()));
    }
    Linkage.Fixed fixed = old.fixed().getFirst();
    for (Linkage.Fixed wrong :
        List.of(
            new Linkage.Fixed(fixed.global(), moved(fixed.offsets(), 1)),
            new Linkage.Fixed(old.fixed().getLast().global(), fixed.offsets()),
            new Linkage.Fixed(1000, List.of()))) {
      assertFault(
          MISPLACED, new Linkage(old.poolEnd(), old.imports(), List.of(wrong), old.entries()));
    }
    List<Linkage.Entry> entries = List.of(new Linkage.Entry("Process", "", "notify", false));
    assertFault(
        "lacks one of its entry points",
        new Linkage(old.poolEnd(), old.imports(), old.fixed(), entries));
  }
}
