package org.wizeye.image;

import com.twelvemonkeys.imageio.plugins.tga.TGAImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/**
 * Decodes with ImageIO: the JDK's readers where they suffice, else those of TwelveMonkeys. These
 * are made directly, so nothing of this bundle stays behind in ImageIO's global registry.
 */
final class ImageIoReader {
  private ImageIoReader() {}

  static Texels read(ImageFormat format, byte[] bytes) throws IOException {
    HeaderPatches.apply(format, bytes);
    ImageReader reader = reader(format);
    try (ImageInputStream in = new ByteArrayImageInputStream(bytes)) {
      reader.setInput(in, false, true);
      // Some readers only warn of a truncated file, and make up the rest.
      List<String> warnings = new ArrayList<>();
      reader.addIIOReadWarningListener((_, warning) -> warnings.add(warning));
      Memory.require(reader.getWidth(0), reader.getHeight(0), 4);
      ImageReadParam parameters = reader.getDefaultReadParam();
      if (format == ImageFormat.TIFF) {
        parameters.setDestinationType(reader.getRawImageType(0));
      }
      BufferedImage image = reader.read(0, parameters);
      for (String warning : warnings) {
        String words = warning.toLowerCase(Locale.ROOT);
        if (words.contains("truncated") || words.contains("premature end")) {
          throw new java.io.EOFException(warning);
        }
      }
      return Rasters.toTexels(image);
    } finally {
      reader.dispose();
    }
  }

  private static ImageReader reader(ImageFormat format) throws IOException {
    return switch (format) {
      case TGA -> new TGAImageReaderSpi().createReaderInstance();
      case TIFF -> new TIFFImageReaderSpi().createReaderInstance();
      case WEBP -> new WebPImageReaderSpi().createReaderInstance();
      default -> ImageIO.getImageReadersByFormatName(format.name()).next();
    };
  }
}
