package org.wizeye.kernel.run;

import java.util.Arrays;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.render.ObjectContext;
import org.wizeye.api.render.ObjectOperator;
import org.wizeye.kernel.subdivision.Scheme;

/** One ObjOP's view of what it is on. */
final class ObjectSetup extends OperatorSetup implements ObjectContext {
  /** How far a computed matrix's last column may be from 0, 0, 0, 1. */
  private static final double ROUNDING = 1e-9;

  private final ObjectState state;
  private final Function<String, Matrix4dc> others;

  ObjectSetup(Binding binding, ObjectState state, Function<String, Matrix4dc> others) {
    super(binding);
    this.state = state;
    this.others = others;
  }

  /** Tries an operator without a scene, where everything that it asks for is at the origin. */
  static void rehearse(ObjectOperator operator, Binding binding) {
    operator.process(
        new ObjectSetup(
            binding, new ObjectState(Kind.OBJECT, "", new Matrix4d()), _ -> new Matrix4d()));
  }

  @Override
  public Kind kind() {
    return state.kind;
  }

  @Override
  public String name() {
    return state.name;
  }

  @Override
  public double[] transform() {
    return state.toWorld.get(new double[16]);
  }

  @Override
  public void transform(double[] matrix) {
    if (matrix.length != 16 || !Arrays.stream(matrix).allMatch(Double::isFinite)) {
      throw new WizEyeException("a transform must be 16 finite numbers");
    }
    if (Math.abs(matrix[3]) + Math.abs(matrix[7]) + Math.abs(matrix[11]) + Math.abs(matrix[15] - 1)
        > ROUNDING) {
      throw new WizEyeException("a transform's last column must be 0, 0, 0, 1");
    }
    if (!Arrays.equals(matrix, transform())) {
      state.toWorld = new Matrix4d().set(matrix).m03(0).m13(0).m23(0).m33(1).determineProperties();
    }
  }

  @Override
  public double[] transformOf(String name) {
    return others.apply(name).get(new double[16]);
  }

  @Override
  public boolean flag(Flag flag) {
    return state.flags.contains(flag);
  }

  @Override
  public void flag(Flag flag, boolean on) {
    if (on) {
      state.flags.add(flag);
    } else {
      state.flags.remove(flag);
    }
  }

  @Override
  public void subdivide(int levels, double creaseAngle, double sharpness, double cornerAngle) {
    state.scheme = new Scheme(levels, creaseAngle, sharpness, cornerAngle);
  }
}
