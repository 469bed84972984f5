package org.wizeye.image;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.wizeye.api.PlacedException;
import org.wizeye.api.WizEyeException;

/** The formats that textures are read from, each known by how its files begin. */
enum ImageFormat {
  PNG("PNG", "\\x89PNG"),
  JPEG("JPEG", "\\xff\\xd8\\xff"),
  WEBP("WebP", "RIFF....WEBP"),
  TIFF("TIFF", "II[*+]\\x00|MM\\x00[*+]"),
  BMP("BMP", "BM"),
  GIF("GIF", "GIF8"),
  HDR("Radiance HDR", "#\\?"),
  EXR("EXR", "v/1\\x01"),

  /** It has no signature, so it comes last: a plausible palette flag, image type and depth. */
  TGA("TGA", ".[\\x00\\x01][\\x01-\\x03\\x09-\\x0b].{13}[\\x01\\x08\\x0f\\x10\\x18\\x20]");

  private static final int SIGNATURE_BYTES = 18;

  private final String title;
  private final Pattern signature;

  ImageFormat(String title, String signature) {
    this.title = title;
    this.signature = Pattern.compile(signature, Pattern.DOTALL);
  }

  /** Decodes a whole file, whose bytes it may overwrite. A failure's message is fit for a user. */
  static Texels decode(byte[] bytes, Decoding decoding) throws IOException {
    String start =
        new String(bytes, 0, Math.min(bytes.length, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
    List<String> titles = new ArrayList<>();
    for (ImageFormat format : values()) {
      if (format.signature.matcher(start).lookingAt()) {
        return format.read(bytes, decoding);
      }
      titles.add(format.title);
    }
    throw new IOException(
        bytes.length == 0
            ? "it is empty"
            : "it is not an image in a known format (" + String.join(", ", titles) + ")");
  }

  private Texels read(byte[] bytes, Decoding decoding) throws IOException {
    try {
      return switch (this) {
        case HDR -> RadianceReader.read(bytes, decoding);
        case EXR -> ExrReader.read(bytes, decoding);
        default -> ImageIoReader.read(this, bytes, decoding);
      };
    } catch (PlacedException | CancellationException notOfTheFile) {
      throw notOfTheFile;
    } catch (WizEyeException e) {
      throw new IOException(e.getMessage(), e);
    } catch (IOException | RuntimeException e) {
      // Decoders meet bad data with unchecked exceptions of every kind.
      throw Failures.damaged(title, e);
    } catch (LinkageError e) {
      throw Failures.ofLibrary(e);
    }
  }
}
