package org.wizeye.codegen.jvm;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_String;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.util.List;
import org.wizeye.codegen.ir.Expression.Global;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.codegen.ir.Unit;

/** Writes the class's fields, and the methods that make, copy and restore them. */
record StateWriter(Unit unit, Members members, Footprint rendering) {
  void write(ClassBuilder type) {
    for (Global global : unit.globals()) {
      type.withField(Jvm.field(global), Jvm.type(global.kind()), ClassFile.ACC_PRIVATE);
    }
    members
        .allResults()
        .forEach((name, kind) -> type.withField(name, Jvm.type(kind), ClassFile.ACC_PRIVATE));
    members
        .allScratch()
        .forEach(scratch -> type.withField(scratch.name(), scratch.type(), ClassFile.ACC_PRIVATE));
    int flags = ClassFile.ACC_PROTECTED | ClassFile.ACC_FINAL;
    type.withMethodBody(INIT_NAME, MTD_void, ClassFile.ACC_PUBLIC, this::construct);
    type.withMethodBody("renewScratch", MTD_void, flags, this::renewScratch);
    type.withMethodBody(
        "spareScratch", Jvm.method(CD_Object.arrayType()), flags, this::spareScratch);
    type.withMethodBody(
        "exchangeScratch",
        Jvm.method(CD_void, CD_Object.arrayType()),
        flags,
        this::exchangeScratch);
    type.withMethodBody("save", Jvm.method(CD_Object.arrayType()), flags, this::save);
    type.withMethodBody("load", Jvm.method(CD_void, CD_Object.arrayType()), flags, this::load);
    type.withMethodBody("restore", Jvm.method(CD_void, Jvm.MACHINE), flags, this::restore);
  }

  private void construct(CodeBuilder code) {
    code.aload(0);
    for (Kind kind : List.of(Kind.INT, Kind.FLOAT, Kind.TEXT)) {
      code.loadConstant(
          unit.tables().stream()
              .filter(table -> table.kind() == kind)
              .mapToInt(table -> table.address() + table.length())
              .max()
              .orElse(0));
    }
    code.invokespecial(Jvm.MACHINE, INIT_NAME, Jvm.method(CD_void, CD_int, CD_int, CD_int));
    for (Global global : unit.globals()) {
      if (global.kind() == Kind.TEXT) {
        code.aload(0).loadConstant("").putfield(Jvm.CODE, Jvm.field(global), CD_String);
      }
    }
    code.aload(0).invokevirtual(Jvm.CODE, "renewScratch", MTD_void).return_();
  }

  private void renewScratch(CodeBuilder code) {
    for (Members.Scratch scratch : members.allScratch()) {
      create(code.aload(0), scratch.type(), scratch.length());
      code.putfield(Jvm.CODE, scratch.name(), scratch.type());
    }
    code.return_();
  }

  private void spareScratch(CodeBuilder code) {
    code.loadConstant(members.allScratch().size()).anewarray(CD_Object);
    int index = 0;
    for (Members.Scratch scratch : members.allScratch()) {
      create(code.dup().loadConstant(index++), scratch.type(), scratch.length());
      code.aastore();
    }
    code.areturn();
  }

  private void exchangeScratch(CodeBuilder code) {
    int index = 0;
    for (Members.Scratch scratch : members.allScratch()) {
      code.aload(0).aload(1).loadConstant(index).aaload().checkcast(scratch.type());
      code.aload(1).loadConstant(index++);
      code.aload(0).getfield(Jvm.CODE, scratch.name(), scratch.type()).aastore();
      code.putfield(Jvm.CODE, scratch.name(), scratch.type());
    }
    code.return_();
  }

  private void save(CodeBuilder code) {
    code.loadConstant(unit.globals().size()).anewarray(CD_Object);
    for (Global global : unit.globals()) {
      code.dup().loadConstant(global.number());
      code.aload(0).getfield(Jvm.CODE, Jvm.field(global), Jvm.type(global.kind()));
      box(code, global.kind());
      code.aastore();
    }
    code.areturn();
  }

  private void load(CodeBuilder code) {
    for (Global global : unit.globals()) {
      ClassDesc type = Jvm.type(global.kind());
      code.aload(0)
          .aload(1)
          .loadConstant(global.number())
          .aaload()
          .checkcast(Jvm.box(global.kind()));
      if (type.isPrimitive()) {
        code.invokevirtual(Jvm.box(global.kind()), type.displayName() + "Value", Jvm.method(type));
      }
      code.putfield(Jvm.CODE, Jvm.field(global), type);
    }
    code.return_();
  }

  private void restore(CodeBuilder code) {
    code.aload(1).checkcast(Jvm.CODE).astore(1);
    for (Global global : rendering.written()) {
      code.aload(0).aload(1).getfield(Jvm.CODE, Jvm.field(global), Jvm.type(global.kind()));
      code.putfield(Jvm.CODE, Jvm.field(global), Jvm.type(global.kind()));
    }
    for (Unit.Table table : rendering.writtenTables()) {
      for (int machine : List.of(1, 0)) {
        code.aload(machine)
            .getfield(Jvm.CODE, Jvm.memory(table.kind()), Jvm.type(table.kind()).arrayType());
        code.loadConstant(table.address());
      }
      code.loadConstant(table.length());
      code.invokestatic(
          Jvm.describe(System.class),
          "arraycopy",
          Jvm.method(CD_void, CD_Object, CD_int, CD_Object, CD_int, CD_int));
    }
    code.return_();
  }

  /** Turns the scalar on top of the stack into an object. */
  static void box(CodeBuilder code, Kind kind) {
    if (kind != Kind.TEXT) {
      code.invokestatic(Jvm.box(kind), "valueOf", Jvm.method(Jvm.box(kind), Jvm.type(kind)));
    }
  }

  /** Pushes a new object, or an array of the given length. */
  static void create(CodeBuilder code, ClassDesc type, int length) {
    if (!type.isArray()) {
      code.new_(type).dup().invokespecial(type, INIT_NAME, MTD_void);
    } else if (type.componentType().isPrimitive()) {
      code.loadConstant(length).newarray(TypeKind.from(type.componentType()));
    } else {
      code.loadConstant(length).anewarray(type.componentType());
    }
  }
}
