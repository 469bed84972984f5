package org.wizeye.api.particles;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;

/**
 * Particles, which count from 0, and their parameters, which count from 1. Add the parameters, call
 * {@link #initialise}, and then set values. Any number of threads may read and search an array that
 * none is changing.
 */
public final class ParticleArray {
  /** What the particles are. */
  public enum Kind {
    /** Marks in a texture. They have only the parameters that are added. */
    TEXTURE,
    /** Points in the world, with the standard parameters but for {@link #OBJECT}. */
    ITEM,
    /** Clones of the scene's objects, with all the standard parameters. */
    OBJECT
  }

  public static final int LIMIT = 100_000_000;

  /** In world space. */
  public static final int POSITION = 1;

  /** In degrees about X, then Y, then Z. */
  public static final int ROTATION = 2;

  /** In units a second. */
  public static final int VELOCITY = 3;

  /** What a second adds to the rotation. */
  public static final int SPIN = 4;

  /** An item's radius, or the factor on an object; 1 at first. */
  public static final int SIZE = 5;

  /** White at first. */
  public static final int COLOR = 6;

  /** In seconds. A particle that is born within a step starts that step below 0. */
  public static final int AGE = 7;

  /** The age at which it ends; 0 for none. */
  public static final int LIFE = 8;

  /** The number of particles that came before it, which stays as others leave. */
  public static final int ID = 9;

  /** The ObjId that it clones; 0 for none. */
  public static final int OBJECT = 10;

  private final Kind kind;
  private final List<Column> columns = new ArrayList<>();
  private final BitSet killed = new BitSet();
  private int count;
  private int born;
  private int surface;
  private boolean initialised;
  private boolean frozen;

  public ParticleArray(Kind kind, int count) {
    this.kind = kind;
    this.count = requireCount(count);
    standard(ParticleValue.VECTOR, "position", 0);
    standard(ParticleValue.VECTOR, "rotation", 0);
    standard(ParticleValue.VECTOR, "velocity", 0);
    standard(ParticleValue.VECTOR, "spin", 0);
    standard(ParticleValue.FLOAT, "size", 1);
    standard(ParticleValue.COLOR, "color", 1);
    standard(ParticleValue.FLOAT, "age", 0);
    standard(ParticleValue.FLOAT, "life", 0);
    standard(ParticleValue.INT, "id", 0);
    standard(ParticleValue.INT, "object", 0);
  }

  private void standard(ParticleValue type, String name, double initial) {
    columns.add(new Column(type, name, initial, 0, 0));
  }

  private static int requireCount(int count) {
    if (count < 0 || count > LIMIT) {
      throw new WizEyeException("an array has from 0 to " + LIMIT + " particles, not " + count);
    }
    return count;
  }

  public Kind kind() {
    return kind;
  }

  public int count() {
    return count;
  }

  /** Adds a parameter, or finds the one that has this name already. The name may be empty. */
  public int add(ParticleValue type, String name) {
    int known = find(name);
    if (known != 0 && type(known) != type) {
      throw new WizEyeException(
          "the array has a parameter " + name + " already, of the type " + type(known).word());
    }
    return known != 0 ? known : add(new Column(type, name, 0, 0, 0));
  }

  /** Adds texture coordinates that are searched on a grid of at most so many cells. */
  public int addGrid(int across, int down) {
    if (across < 1 || down < 1) {
      throw new WizEyeException(
          "a tpos needs a size of at least 1 by 1, not " + across + " by " + down);
    }
    return add(new Column(ParticleValue.TPOS, "", 0, across, down));
  }

  private int add(Column column) {
    if (initialised) {
      throw new WizEyeException("parameters must be added before p_init");
    }
    columns.add(column);
    return columns.size();
  }

  private boolean has(int parameter) {
    return parameter > OBJECT
        ? parameter <= columns.size()
        : parameter == OBJECT ? kind == Kind.OBJECT : parameter >= POSITION && kind != Kind.TEXTURE;
  }

  /** The parameter of this name, or 0. The standard ones have theirs in lower case. */
  public int find(String name) {
    for (int parameter = 1; !name.isEmpty() && parameter <= columns.size(); parameter++) {
      if (has(parameter) && columns.get(parameter - 1).name.equals(name)) {
        return parameter;
      }
    }
    return 0;
  }

  /** The first parameter of this type that was added, or 0. */
  public int first(ParticleValue type) {
    for (int parameter = OBJECT + 1; parameter <= columns.size(); parameter++) {
      if (type(parameter) == type) {
        return parameter;
      }
    }
    return 0;
  }

  public ParticleValue type(int parameter) {
    return column(parameter).type;
  }

  private Column column(int parameter) {
    if (!has(parameter)) {
      throw lacking(parameter);
    }
    return columns.get(parameter - 1);
  }

  private WizEyeException lacking(int parameter) {
    return new WizEyeException(
        parameter < POSITION || parameter > OBJECT
            ? parameter + " is not a parameter of this array; p_add gives one"
            : "the particles of a "
                + (kind == Kind.ITEM ? "P_ITEM" : "P_TXT")
                + " array have no "
                + columns.get(parameter - 1).name);
  }

  private Column column(int particle, int parameter, int width) {
    requireParticle(particle);
    Column column = column(parameter);
    if (column.width != width) {
      throw new WizEyeException(
          "this parameter has the type "
              + column.type.word()
              + ", and is not "
              + (width == 1 ? "a number" : width == 2 ? "a tpos" : "a triple"));
    }
    return column;
  }

  private void requireInitialised() {
    if (!initialised) {
      throw new WizEyeException("the array is not initialised; call p_init first");
    }
  }

  /** Fails unless the array is initialised, and has a particle of this number. */
  public void requireParticle(int particle) {
    requireInitialised();
    if (particle < 0 || particle >= count) {
      throw new WizEyeException(
          "there is no particle " + particle + "; the array has " + count + ", from 0");
    }
  }

  private void requireChangeable() {
    if (frozen) {
      throw new WizEyeException("these particles belong to a POP, and can only be read");
    }
  }

  /** Ends the adding of parameters. */
  public void initialise() {
    if (initialised) {
      throw new WizEyeException("the array is initialised already");
    }
    initialised = true;
    for (int particle = 0; particle < count; particle++) {
      number(particle);
    }
  }

  public boolean initialised() {
    return initialised;
  }

  private void number(int particle) {
    if (kind != Kind.TEXTURE) {
      set(particle, ID, born++);
    }
  }

  /** An int or a float. */
  public double get(int particle, int parameter) {
    return column(particle, parameter, 1).get(particle, 0);
  }

  /** A colour or a vector. Returns the result. */
  public Triple get(int particle, int parameter, Triple result) {
    Column column = column(particle, parameter, 3);
    return result.set(column.get(particle, 0), column.get(particle, 1), column.get(particle, 2));
  }

  /** Of a tpos: s for the axis 0, and t for 1. */
  public double coordinate(int particle, int parameter, int axis) {
    return column(particle, parameter, 2).get(particle, Objects.checkIndex(axis, 2));
  }

  /** An int is truncated. */
  public void set(int particle, int parameter, double value) {
    requireChangeable();
    Column column = column(particle, parameter, 1);
    column.set(particle, 0, column.type == ParticleValue.INT ? (int) value : value, count);
  }

  public void set(int particle, int parameter, Triple value) {
    requireChangeable();
    Column column = column(particle, parameter, 3);
    column.set(particle, 0, value.x, count);
    column.set(particle, 1, value.y, count);
    column.set(particle, 2, value.z, count);
  }

  public void setCoordinates(int particle, int parameter, double s, double t) {
    requireChangeable();
    Column column = column(particle, parameter, 2);
    column.set(particle, 0, s, count);
    column.set(particle, 1, t, count);
  }

  /** False only if all particles have the parameter's initial value. */
  public boolean written(int parameter) {
    return column(parameter).written();
  }

  /** Adds a particle at the end, with the initial values, and returns its number. */
  public int append() {
    requireChangeable();
    requireInitialised();
    count = requireCount(count + 1);
    columns.forEach(Column::changed);
    number(count - 1);
    return count - 1;
  }

  /** Marks a particle for {@link #sweep}. */
  public void kill(int particle) {
    requireChangeable();
    requireParticle(particle);
    killed.set(particle);
  }

  public boolean killed(int particle) {
    return killed.get(particle);
  }

  /** Removes the killed particles. The others keep their order. */
  public void sweep() {
    if (!killed.isEmpty()) {
      columns.forEach(column -> column.remove(killed, count));
      count -= killed.cardinality();
      killed.clear();
    }
  }

  /** The SurfId of the balls that show a POP's items; 0 if they are not seen. */
  public int surface() {
    return surface;
  }

  public void showAsBalls(int surface) {
    requireChangeable();
    if (kind != Kind.ITEM) {
      throw new WizEyeException("only a P_ITEM array is shown as balls");
    }
    this.surface = surface;
  }

  /** A copy that can only be read. It shares each parameter's memory until that is written. */
  public ParticleArray snapshot() {
    ParticleArray copy = new ParticleArray(kind, 0);
    copy.restore(this);
    copy.frozen = true;
    return copy;
  }

  /** Becomes what a snapshot is. */
  public void restore(ParticleArray snapshot) {
    requireChangeable();
    if (snapshot.kind != kind) {
      throw new IllegalArgumentException("a snapshot of another kind of array");
    }
    List<Column> copies = snapshot.columns.stream().map(Column::copy).toList();
    columns.clear();
    columns.addAll(copies);
    killed.clear();
    killed.or(snapshot.killed);
    count = snapshot.count;
    born = snapshot.born;
    surface = snapshot.surface;
    initialised = snapshot.initialised;
  }

  /** Whether another array has as many particles, with the same values of a parameter. */
  public boolean agrees(ParticleArray other, int parameter) {
    return count == other.count && column(parameter).holdsTheSame(other.column(parameter), count);
  }

  SpatialIndex index(int parameter) {
    requireInitialised();
    Column column = column(parameter);
    if (column.width == 1) {
      throw new WizEyeException("only a tpos or a triple can be searched, not a number");
    }
    return column.index(count);
  }
}
