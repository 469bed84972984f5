package org.wizeye.wizpl.random;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The evaluator's script. It knows nothing of fixed globals: a reset puts every global back. */
final class EvaluatedInstance implements Instance {
  private static final int PATIENCE = 50_000;

  final RandomProgram program;
  final Listing listing;
  final Host host;
  final Map<Variable, Slot> globals = new HashMap<>();
  private final List<List<Procedure>> sequences;
  private final Map<Variable, Slot> prepared;
  private int work;

  private EvaluatedInstance(
      RandomProgram program,
      Listing listing,
      Host host,
      List<List<Procedure>> sequences,
      Map<Variable, Slot> prepared) {
    this.program = program;
    this.listing = listing;
    this.host = host;
    this.sequences = sequences;
    this.prepared = prepared;
    globals.putAll(zeros(program));
    globals.put(Variable.LEVEL, new Slot.Hosted(() -> host.level, host::limitLevel));
    globals.put(
        Variable.HELD,
        new Slot.Group(
            List.of(
                new Slot.Hosted(() -> host.held.x, x -> host.held.x = x),
                new Slot.Hosted(() -> host.held.y, y -> host.held.y = y),
                new Slot.Hosted(() -> host.held.z, z -> host.held.z = z)),
            false));
    reset();
  }

  static Instance create(RandomProgram program, Listing listing, Host host) {
    EvaluatedInstance instance = new EvaluatedInstance(program, listing, host, List.of(), Map.of());
    StatementEvaluator evaluator = new StatementEvaluator(instance, new HashMap<>());
    for (Statement.Declare global : program.globals()) {
      global
          .initialiser()
          .ifPresent(
              values -> evaluator.initialise(instance.globals.get(global.variable()), values));
    }
    return instance;
  }

  private static Map<Variable, Slot> zeros(RandomProgram program) {
    return program.globals().stream()
        .map(Statement.Declare::variable)
        .collect(
            Collectors.toMap(
                global -> global, global -> Slot.zero(global.sort(), global.lengths(), false)));
  }

  /** Counts one step of work. */
  void spend() {
    if (++work > PATIENCE) {
      throw new TooMuchWork();
    }
  }

  @Override
  public List<Value> call(Procedure entry, List<Value> arguments) {
    List<Slot> slots = arguments.stream().map(Slot::holding).toList();
    List<Value> outputs = new ArrayList<>();
    outputs.add(StatementEvaluator.invoke(this, entry, slots));
    for (int i = 0; i < slots.size(); i++) {
      if (entry.parameters().get(i).changesArgument()) {
        outputs.add(slots.get(i).get());
      }
    }
    return outputs;
  }

  @Override
  public Instance specialise(List<List<Procedure>> wanted) {
    Map<Variable, Slot> snapshot = zeros(program);
    snapshot.forEach((global, slot) -> slot.copy(globals.get(global)));
    return new EvaluatedInstance(program, listing, host, wanted, snapshot);
  }

  @Override
  public void run(int sequence) {
    sequences.get(sequence).forEach(entry -> call(entry, List.of()));
  }

  @Override
  public Instance fork() {
    return new EvaluatedInstance(program, listing, host, sequences, prepared);
  }

  @Override
  public void reset() {
    prepared.forEach((global, slot) -> globals.get(global).copy(slot));
  }
}
