package org.wizeye.types.particles;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Topic;
import org.wizeye.api.language.Variable;
import org.wizeye.api.particles.ParticleArray;
import org.wizeye.api.particles.ParticleValue;
import org.wizeye.api.particles.Simulation;

/** Making particle arrays. */
@Topic("Particle arrays")
public final class ArrayBuiltins {
  private static final List<ParticleArray.Kind> KINDS = List.of(ParticleArray.Kind.values());

  private ArrayBuiltins() {}

  static ParticleArray array(Call call, int handle) {
    return call.kept(handle, ParticleArray.class, "a particle array");
  }

  static ParticleArray changing(Call call, int handle) {
    requireNoShading(call);
    return array(call, handle);
  }

  private static void requireNoShading(Call call) {
    if (call.shading()) {
      throw new WizEyeException(
          "all threads share particles, so they cannot change while shading; do this in Prepare");
    }
  }

  @Variable(signature = "int P_TXT", help = "The type of an array of marks in a texture.")
  public static int texture(Call call) {
    return KINDS.indexOf(ParticleArray.Kind.TEXTURE);
  }

  @Variable(signature = "int P_ITEM", help = "The type of an array of points in the world.")
  public static int item(Call call) {
    return KINDS.indexOf(ParticleArray.Kind.ITEM);
  }

  @Variable(signature = "int P_OBJECT", help = "The type of an array of clones of objects.")
  public static int object(Call call) {
    return KINDS.indexOf(ParticleArray.Kind.OBJECT);
  }

  @Builtin(
      signature = "int p_open(int count, int type)",
      help =
          "Before rendering: makes an array of particles, which count from 0, and gives its handle.")
  public static int open(Call call, int count, int type) {
    requireNoShading(call);
    if (type < 0 || type >= KINDS.size()) {
      throw new WizEyeException(type + " is not a type of array; use P_TXT, P_ITEM or P_OBJECT");
    }
    return call.keep(
        call.hosts(Simulation.class)
            ? SimulationBuiltins.simulation(call).open(KINDS.get(type), count)
            : new ParticleArray(KINDS.get(type), count));
  }

  private static ParticleValue type(String word) {
    List<String> words = Stream.of(ParticleValue.values()).map(ParticleValue::word).toList();
    if (!words.contains(word)) {
      throw new WizEyeException(
          "a particle has no type of parameter called " + word + Spelling.advice(word, words));
    }
    return ParticleValue.valueOf(word.toUpperCase(Locale.ROOT));
  }

  @Builtin(
      signature = "int p_add(int array, string type)",
      help =
          "Adds an \"int\", \"float\", \"color\", \"vector\" or \"tpos\" parameter, and gives its handle.")
  public static int add(Call call, int array, String type) {
    return addNamed(call, array, type, "");
  }

  @Builtin(
      signature = "int p_add(int array, string type, string name)",
      help =
          "The same under a name, by which other operators find it. A name that is there gives that parameter.")
  public static int addNamed(Call call, int array, String type, String name) {
    return changing(call, array).add(type(type), name);
  }

  @Builtin(
      signature = "int p_add(int array, string type, int width, int height)",
      help =
          "Adds a \"tpos\" that is searched on a grid of at most so many cells. The size changes only the speed and order of a search.")
  public static int addGrid(Call call, int array, String type, int width, int height) {
    if (type(type) != ParticleValue.TPOS) {
      throw new WizEyeException("only a tpos has a width and a height");
    }
    return changing(call, array).addGrid(width, height);
  }

  @Builtin(
      signature = "int p_init(int array)",
      help = "Ends the adding of parameters, so that values can be set. Returns 1.")
  public static int initialise(Call call, int array) {
    changing(call, array).initialise();
    return 1;
  }

  @Builtin(
      signature = "int p_findparm(int array, string name)",
      help = "The parameter of this name, or 0.")
  public static int find(Call call, int array, String name) {
    return array(call, array).find(name);
  }

  @Builtin(signature = "int p_count(int array)", help = "How many particles it has.")
  public static int count(Call call, int array) {
    return array(call, array).count();
  }

  @Builtin(
      signature = "int p_append(int array)",
      help = "Adds a particle at the end, and gives its number.")
  public static int append(Call call, int array) {
    return changing(call, array).append();
  }

  @Variable(
      signature = "int P_POSITION",
      help =
          "Like the eight below, a parameter of every P_ITEM and P_OBJECT array: the place in the world.")
  public static int position(Call call) {
    return ParticleArray.POSITION;
  }

  @Variable(signature = "int P_ROTATION", help = "A vector: degrees about X, then Y, then Z.")
  public static int rotation(Call call) {
    return ParticleArray.ROTATION;
  }

  @Variable(
      signature = "int P_VELOCITY",
      help = "A vector: units a second. Motion blur goes by it.")
  public static int velocity(Call call) {
    return ParticleArray.VELOCITY;
  }

  @Variable(signature = "int P_SPIN", help = "A vector: what a second adds to the rotation.")
  public static int spin(Call call) {
    return ParticleArray.SPIN;
  }

  @Variable(
      signature = "int P_SIZE",
      help = "A float: an item's radius, or the factor on an object; 1 at first.")
  public static int size(Call call) {
    return ParticleArray.SIZE;
  }

  @Variable(signature = "int P_COLOR", help = "A color, for materials to read; white at first.")
  public static int colour(Call call) {
    return ParticleArray.COLOR;
  }

  @Variable(
      signature = "int P_AGE",
      help = "A float: seconds since its birth. Below 0, it waits so long to move.")
  public static int age(Call call) {
    return ParticleArray.AGE;
  }

  @Variable(
      signature = "int P_LIFE",
      help = "A float: the age at which p_move kills it; 0 for none.")
  public static int life(Call call) {
    return ParticleArray.LIFE;
  }

  @Variable(
      signature = "int P_ID",
      help = "An int: how many particles came before it. It stays as others leave.")
  public static int id(Call call) {
    return ParticleArray.ID;
  }
}
