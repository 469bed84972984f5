package org.wizeye.image;

import com.twelvemonkeys.imageio.plugins.tga.TGAImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.Rectangle;
import java.awt.image.DataBuffer;
import java.awt.image.SampleModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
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

  static Texels read(ImageFormat format, byte[] bytes, Decoding decoding) throws IOException {
    HeaderPatches.apply(format, bytes);
    ImageReader reader = reader(format);
    try (ImageInputStream in = new ByteArrayImageInputStream(bytes)) {
      reader.setInput(in, false, true);
      // Some readers only warn of a truncated file, and make up the rest.
      List<String> warnings = new ArrayList<>();
      reader.addIIOReadWarningListener((_, warning) -> warnings.add(warning));
      int width = reader.getWidth(0);
      int height = reader.getHeight(0);
      Memory.requireTiled(width, height, 4);
      int pixelBytes = pixelBytes(format, reader);
      long rowBytes = (long) width * pixelBytes;
      // An image that is too large is read in bands, at the cost of passing over its top again.
      int rows = readsBands(format) ? Math.clamp(decoding.share() / rowBytes, 1, height) : height;
      Memory.require(width, rows, pixelBytes);
      decoding.reserve(rows * rowBytes);
      Texels texels = null;
      for (int top = 0; top < height; top += rows) {
        ImageReadParam parameters = reader.getDefaultReadParam();
        if (format == ImageFormat.TIFF) {
          parameters.setDestinationType(reader.getRawImageType(0));
        }
        if (rows < height) {
          parameters.setSourceRegion(new Rectangle(0, top, width, Math.min(rows, height - top)));
        }
        Rasters band = new Rasters(reader.read(0, parameters));
        requireWhole(warnings);
        if (texels == null) {
          texels = decoding.allocate(band.depth(), width, height);
        }
        band.copyTo(texels, top);
      }
      return Objects.requireNonNull(texels);
    } finally {
      reader.dispose();
    }
  }

  private static void requireWhole(List<String> warnings) throws IOException {
    for (String warning : warnings) {
      String words = warning.toLowerCase(Locale.ROOT);
      if (words.contains("truncated") || words.contains("premature end")) {
        throw new java.io.EOFException(warning);
      }
    }
  }

  /** The other readers decode everything anyway, or get a band wrong. */
  private static boolean readsBands(ImageFormat format) {
    return switch (format) {
      case PNG, JPEG, TIFF, BMP -> true;
      default -> false;
    };
  }

  /** What the reader holds for each pixel, at most. */
  private static int pixelBytes(ImageFormat format, ImageReader reader) throws IOException {
    return switch (format) {
      case PNG, TIFF -> {
        SampleModel samples = reader.getRawImageType(0).getSampleModel();
        int bits = samples.getNumDataElements() * DataBuffer.getDataTypeSize(samples.getDataType());
        yield Math.max(4, bits / Byte.SIZE);
      }
      case WEBP -> 12;
      default -> 4;
    };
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
