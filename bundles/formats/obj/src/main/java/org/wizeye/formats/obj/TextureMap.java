package org.wizeye.formats.obj;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.wizeye.scene.importing.ImageLayer;

/**
 * A map statement with its options.
 *
 * @param place "file:line: "
 * @param channel the Image LrOP's name for -imfchan; empty if none is given
 * @param strength the -bm option
 * @param range the -mm option
 */
record TextureMap(
    Path library,
    String place,
    String file,
    ImageLayer.Placement placement,
    boolean clamp,
    String channel,
    double strength,
    Optional<Range> range) {

  /** A value is the base, plus the gain times the image's. */
  record Range(double base, double gain) {}

  private static final Set<String> ONE_WORD_OPTIONS =
      Set.of("-blendu", "-blendv", "-boost", "-cc", "-colorspace", "-texres", "-type");

  /** Reads what follows the keyword. */
  static TextureMap read(Path library, Statements line) {
    double[] offset = {0, 0, 0};
    double[] scale = {1, 1, 1};
    boolean clamp = false;
    String channel = "";
    double strength = 1;
    Optional<Range> range = Optional.empty();
    while (true) {
      if (line.take("-o")) {
        readNumbers(line, offset);
      } else if (line.take("-s")) {
        readNumbers(line, scale);
      } else if (line.take("-mm")) {
        double[] numbers = {0, 1, 0};
        readNumbers(line, numbers);
        range = Optional.of(new Range(numbers[0], numbers[1]));
      } else if (line.take("-t")) {
        readNumbers(line, new double[3]);
      } else if (line.take("-bm")) {
        strength = line.number();
      } else if (line.take("-clamp")) {
        clamp = line.word().equalsIgnoreCase("on");
      } else if (line.take("-imfchan")) {
        channel = channel(line);
      } else if (ONE_WORD_OPTIONS.stream().anyMatch(line::take)) {
        line.word();
      } else {
        break;
      }
    }
    // The options act on v, which rises up the image, and t is 1 - v.
    ImageLayer.Placement placement =
        new ImageLayer.Placement(0, offset[0], 1 - scale[1] - offset[1], scale[0], scale[1], 0);
    return new TextureMap(
        library, line.place(), line.name(), placement, clamp, channel, strength, range);
  }

  /** The file's name as it stands, and without options that follow it or that are unknown. */
  String[] spellings() {
    return new String[] {
      file,
      file.replaceFirst("^(-[a-z]+(\\s+(on|off|[-\\d.]+))*\\s+)+", "")
          .replaceFirst("(?<=\\.\\w{3,4})\\s+-[a-z].*", "")
    };
  }

  private static void readNumbers(Statements line, double[] numbers) {
    numbers[0] = line.number();
    for (int i = 1; i < numbers.length && line.hasNumber(); i++) {
      numbers[i] = line.number();
    }
  }

  private static String channel(Statements line) {
    String channel =
        switch (line.peek().toLowerCase(Locale.ROOT)) {
          case "r" -> "Red";
          case "g" -> "Green";
          case "b" -> "Blue";
          case "m", "a" -> "Alpha";
          case "l", "z" -> "Luminance";
          default -> throw line.expected("r, g, b, m, l or z after -imfchan");
        };
    line.word();
    return channel;
  }
}
