package org.wizeye.wizpl.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wizeye.codegen.ir.Effect;
import org.wizeye.codegen.ir.Expression;
import org.wizeye.codegen.ir.Expression.Local;
import org.wizeye.codegen.ir.Expression.Whole;
import org.wizeye.codegen.ir.Folding;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.codegen.ir.Operation;
import org.wizeye.codegen.ir.Statement;
import org.wizeye.script.Declaration;
import org.wizeye.wizpl.tree.Symbol;
import org.wizeye.wizpl.tree.Term;
import org.wizeye.wizpl.tree.Type;

/**
 * Finds the cells that terms stand for, in one routine. An array has two, which hold its address
 * and its outermost length.
 */
final class Places {
  private final Builder builder;
  private final Storage storage;
  private final Function<Term, List<Expression>> values;
  private final Map<Symbol, List<Cell>> bound = new HashMap<>();

  Places(Builder builder, Storage storage, Function<Term, List<Expression>> values) {
    this.builder = builder;
    this.storage = storage;
    this.values = values;
  }

  void bind(Symbol symbol, List<Cell> cells) {
    bound.put(symbol, cells);
  }

  /** Makes and binds a local variable. Unless it is zeroed, all of it must be written next. */
  List<Cell> create(Symbol symbol, boolean zeroed) {
    Type type = symbol.type();
    if (storage.needsAddress(symbol)) {
      Local address = builder.reserve(type.kind(), type.size());
      if (zeroed || storage.shares()) { // The variable that lay here before may be registered.
        builder.add(new Effect.Clear(type.kind()).on(address, Cells.offset(address, type.size())));
      }
      bind(symbol, at(address, type));
    } else {
      List<Local> locals = builder.variables(type.kind(), type.size());
      if (zeroed) {
        builder.assign(locals, Collections.nCopies(type.size(), type.kind().zero()));
      }
      bind(symbol, Cells.inLocals(locals));
    }
    return of(symbol);
  }

  /** The cells of a term that is about to be changed, or passed to what may change it. */
  List<Cell> toChange(Term term) {
    if (term.root() instanceof Term.Use(_, Symbol symbol)
        && storage.needsAddress(symbol)
        && symbol.role() == Symbol.Role.GLOBAL) {
      builder.add(new Effect.MayWrite(storage.table(symbol)).on());
    }
    return of(term);
  }

  List<Cell> of(Term term) {
    return switch (term) {
      case Term.Use use -> of(use.symbol());
      case Term.Live(Type type, Declaration variable, String site) ->
          IntStream.range(0, type.size())
              .<Cell>mapToObj(i -> new Cell.InVariable(variable, i, site))
              .toList();
      case Term.Element element -> element(element);
      case Term.Component component ->
          List.of(component(of(component.whole()), position(component)));
      default -> Cells.computed(builder.settle(values.apply(term)));
    };
  }

  List<Cell> of(Symbol symbol) {
    if (!symbol.value().isEmpty()) {
      return Cells.computed(symbol.value());
    }
    if (symbol.role() != Symbol.Role.GLOBAL) {
      return Objects.requireNonNull(bound.get(symbol), symbol.name());
    }
    return storage.needsAddress(symbol)
        ? at(new Whole(storage.table(symbol).address()), symbol.type())
        : storage.cells(symbol);
  }

  /** A value that lies in memory. */
  static List<Cell> at(Expression address, Type type) {
    return type.isArray()
        ? Cells.computed(List.of(address, new Whole(type.dimensions().getFirst())))
        : Cells.inMemory(type, address);
  }

  private List<Cell> element(Term.Element element) {
    List<Expression> array = values.apply(element.array());
    Expression index = index(element.index(), array.getLast(), element.name(), element.site());
    Expression offset =
        Folding.fold(Operation.MULTIPLY.of(index, new Whole(element.type().size())));
    Expression address = Folding.fold(Operation.ADD.of(array.getFirst(), offset));
    return at(element.type().size() == 1 ? address : builder.settle(address), element.type());
  }

  /** The cell to read a component from: of the whole as it was before the indices' effects. */
  Cell toRead(Term.Component component) {
    List<Cell> whole = of(component.whole());
    List<Expression> position = new ArrayList<>();
    List<Statement> effects = builder.capture(() -> position.add(position(component)));
    if (!builder.changeNothing(effects)) {
      whole = Cells.computed(builder.settle(new Cells(builder).read(whole)));
    }
    effects.forEach(builder::add);
    return component(whole, position.getFirst());
  }

  private Expression position(Term.Component component) {
    Whole length = new Whole(component.whole().type().isTriple() ? 3 : 4);
    Expression position = new Whole(0);
    for (Term term : component.indices()) {
      Expression index = index(term, length, component.name(), component.site());
      position =
          Folding.fold(
              Operation.ADD.of(Folding.fold(Operation.MULTIPLY.of(position, length)), index));
    }
    return position;
  }

  private Cell component(List<Cell> cells, Expression position) {
    if (position instanceof Whole(int known) && known >= 0 && known < cells.size()) {
      return cells.get(known);
    }
    return cells.getFirst() instanceof Cell.InMemory(Kind kind, Expression address)
        ? new Cell.InMemory(kind, Operation.ADD.of(address, position))
        : new Cell.Chosen(cells, builder.settle(position));
  }

  private Expression index(Term term, Expression length, String name, String site) {
    Expression index = builder.settle(values.apply(term).getFirst());
    builder.add(new Effect.CheckIndex(name, site).on(index, length));
    return index;
  }
}
