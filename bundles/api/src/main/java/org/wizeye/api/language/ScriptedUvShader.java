package org.wizeye.api.language;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.shading.UvPoint;
import org.wizeye.api.shading.UvShader;

/** Runs a WizPL processing's functions for one object, on one thread. */
final class ScriptedUvShader implements UvShader {
  private final Shader shader;
  private final Setup setup;
  private final Map<UvFunction, Export> functions;
  private final int object;
  private final UvScript.Turn turn;
  private final String sampler;
  private final Object[] samplerArguments;
  private final @Nullable Export setter;
  private final Object[] setterArguments;
  private final Triple colour = new Triple();
  private final double[] number = new double[1];

  private ScriptedUvShader(
      Shader shader, Setup setup, Map<UvFunction, Export> functions, int object) {
    this.shader = shader;
    this.setup = setup;
    this.functions = functions;
    this.object = object;
    turn = shader.call().state(UvScript.Turn.class, UvScript.Turn::new);
    turn.running = true;
    Export getter = Objects.requireNonNull(functions.get(UvFunction.GET_SAMPLE));
    sampler = getter.name();
    samplerArguments = arguments(getter);
    setter = functions.get(UvFunction.SET_COLOUR);
    setterArguments = setter == null ? new Object[0] : arguments(setter);
  }

  /** The other functions start with the globals and the handles that the object's Prepare left. */
  static Optional<UvShader> prepare(
      Shader original,
      List<List<Integer>> sequences,
      Setup setup,
      Map<UvFunction, Export> functions,
      int object) {
    ScriptedUvShader first = new ScriptedUvShader(original.fork(), setup, functions, object);
    Export prepare = functions.get(UvFunction.PREPARE);
    if (prepare == null) {
      return Optional.of(first);
    }
    Call call = first.runOffSurface(prepare);
    if (call.result.x == 0) {
      return Optional.empty();
    }
    Shader prepared = new Shader(first.shader.script().specialise(sequences), call.fork());
    return Optional.of(new ScriptedUvShader(prepared, setup, functions, object));
  }

  private Object[] arguments(Export function) {
    return function.arguments().stream()
        .map(type ->
            switch (type) {
              case "int" -> Integer.valueOf(object);
              case "float" -> number;
              default -> colour;
            })
        .toArray();
  }

  /** With no point, and with what the operator's own Prepare may ask. */
  private Call runOffSurface(Export function) {
    shader.call().host(setup);
    return shader.invoke(function.name(), arguments(function));
  }

  @Override
  public UvShader fork() {
    return new ScriptedUvShader(shader.fork(), setup, functions, object);
  }

  @Override
  public void sample(UvPoint point, Triple value) {
    turn.point = point;
    value.set(shader.invoke(sampler, samplerArguments, point.context()).result);
  }

  @Override
  public boolean takesColours() {
    return setter != null;
  }

  @Override
  public void setColour(UvPoint point, Triple value) {
    if (setter != null) {
      turn.point = point;
      number[0] = colour.set(value).average();
      shader.invoke(setter.name(), setterArguments, point.context());
    }
  }

  @Override
  public void finish() {
    Export finish = functions.get(UvFunction.FINISH);
    if (finish != null) {
      runOffSurface(finish);
    }
  }
}
