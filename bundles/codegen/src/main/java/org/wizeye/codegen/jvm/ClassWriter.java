package org.wizeye.codegen.jvm;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.INIT_NAME;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.instruction.SwitchCase;
import java.lang.constant.ClassDesc;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wizeye.api.WizEyeException;
import org.wizeye.codegen.ir.CallGraph;
import org.wizeye.codegen.ir.Effect;
import org.wizeye.codegen.ir.Expression.Global;
import org.wizeye.codegen.ir.Routine;
import org.wizeye.codegen.ir.Trees;
import org.wizeye.codegen.ir.Unit;
import org.wizeye.script.CompiledCode;
import org.wizeye.script.Linkage;

/** Writes a unit as a subclass of {@link Machine}, and says how to link it. */
public final class ClassWriter {
  /** Of the JVM's 255 slots for arguments, the receiver and the call take two. */
  private static final int ARGUMENT_SLOTS = 253;

  private final Unit unit;
  private final CallGraph graph;
  private final List<Routine> routines;
  private final Footprint rendering;
  private final Members members;

  private ClassWriter(Unit unit) {
    this.unit = unit;
    graph = new CallGraph(unit);
    routines = graph.used(unit);
    members =
        new Members(
            routines.stream()
                .flatMap(routine -> Trees.effects(routine.body()).stream())
                .anyMatch(Effect.Share.class::isInstance));
    rendering =
        Footprint.of(
            graph.closure(
                unit.entries().stream()
                    .filter(entry -> !entry.prepares())
                    .map(Unit.Entry::routine)
                    .toList()));
  }

  public static CompiledCode write(Unit unit) {
    ClassWriter writer = new ClassWriter(unit);
    // References of different classes meet only in spare slots, which nothing reads afterwards.
    ClassHierarchyResolver resolver =
        type ->
            ClassHierarchyResolver.ClassHierarchyInfo.ofClass(
                type.equals(CD_Object) ? null : CD_Object);
    byte[] bytecode;
    try {
      bytecode =
          ClassFile.of(ClassFile.ClassHierarchyResolverOption.of(resolver))
              .build(Jvm.CODE, writer::members);
    } catch (IllegalArgumentException e) {
      throw writer.tooLarge(e);
    }
    return new CompiledCode(bytecode, writer.linkage(bytecode));
  }

  private void members(ClassBuilder type) {
    type.withSuperclass(Jvm.MACHINE).withFlags(ClassFile.ACC_PUBLIC | ClassFile.ACC_SUPER);
    routines.forEach(routine -> routine(type, routine));
    int flags = ClassFile.ACC_PROTECTED | ClassFile.ACC_FINAL;
    type.withMethodBody(
        "initialise",
        Jvm.method(CD_void, Jvm.CALL),
        flags,
        code -> forward(code, unit.initialiser(), 1));
    type.withMethodBody("enter", Jvm.method(CD_void, CD_int, Jvm.CALL), flags, this::enter);
    new StateWriter(unit, members, rendering).write(type);
  }

  private void routine(ClassBuilder type, Routine routine) {
    if (routine.parameters().stream().mapToInt(local -> Jvm.typeKind(local.kind()).slotSize()).sum()
        > ARGUMENT_SLOTS) {
      throw new WizEyeException(
          routine.site()
              + ": the arguments of "
              + routine.name()
              + " are too large; pass some in an array");
    }
    type.withMethodBody(
        members.method(routine.name()),
        Jvm.method(routine),
        ClassFile.ACC_FINAL,
        code -> new RoutineWriter(code, routine, graph, members).write());
  }

  /** The class file API has no exception of its own for a limit, so its message must tell. */
  private RuntimeException tooLarge(IllegalArgumentException e) {
    String message = String.valueOf(e.getMessage());
    if (!message.matches("(?is).*(code length|too l|65535).*")) {
      return e;
    }
    String what =
        routines.stream()
            .filter(routine -> message.contains(" " + members.method(routine.name()) + "("))
            .map(routine -> routine.site() + ": " + routine.name())
            .findFirst()
            .orElse(graph.routine(unit.initialiser()).site() + ": the program");
    return new WizEyeException(what + " is too large to compile; split it up", e);
  }

  private void forward(CodeBuilder code, String routine, int callSlot) {
    code.aload(0).aload(callSlot);
    code.invokevirtual(Jvm.CODE, members.method(routine), Jvm.method(CD_void, Jvm.CALL)).return_();
  }

  private void enter(CodeBuilder code) {
    List<SwitchCase> cases =
        IntStream.range(0, unit.entries().size())
            .mapToObj(i -> SwitchCase.of(i, code.newLabel()))
            .toList();
    Label unknown = code.newLabel();
    code.iload(1).lookupswitch(unknown, cases);
    for (SwitchCase entry : cases) {
      forward(
          code.labelBinding(entry.target()), unit.entries().get(entry.caseValue()).routine(), 2);
    }
    ClassDesc failure = Jvm.describe(IndexOutOfBoundsException.class);
    code.labelBinding(unknown).new_(failure).dup().iload(1);
    code.invokespecial(failure, INIT_NAME, Jvm.method(CD_void, CD_int)).athrow();
  }

  private Linkage linkage(byte[] bytecode) {
    PatchPoints points =
        new PatchPoints(
            bytecode,
            routines.stream()
                .map(routine -> members.method(routine.name()))
                .collect(Collectors.toSet()));
    List<Linkage.Import> imports = new ArrayList<>();
    for (String key : members.imports()) {
      imports.add(new Linkage.Import(key, points.of(String.valueOf(imports.size()))));
    }
    List<Global> fixed =
        unit.globals().stream()
            .filter(global ->
                rendering.read().contains(global) && !rendering.written().contains(global))
            .toList();
    List<Linkage.Entry> entries = new ArrayList<>();
    for (Unit.Entry entry : unit.entries()) {
      boolean changesFixed =
          entry.prepares()
              && !Collections.disjoint(
                  Footprint.of(graph.closure(List.of(entry.routine()))).written(), fixed);
      entries.add(
          new Linkage.Entry(
              entry.name(), entry.signature(), members.method(entry.routine()), changesFixed));
    }
    return new Linkage(
        points.poolEnd(),
        imports,
        fixed.stream()
            .map(global -> new Linkage.Fixed(global.number(), points.of(Jvm.field(global))))
            .toList(),
        entries);
  }
}
