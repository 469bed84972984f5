package org.wizeye.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.tinyexr.EXRBox2i;
import org.lwjgl.util.tinyexr.EXRHeader;
import org.lwjgl.util.tinyexr.EXRImage;
import org.lwjgl.util.tinyexr.EXRTile;
import org.lwjgl.util.tinyexr.EXRVersion;
import org.lwjgl.util.tinyexr.TinyEXR;
import org.wizeye.api.WizEyeException;

/** Reads the data window of a single-part OpenEXR file, in scanlines or tiles, through tinyexr. */
final class ExrReader {
  private static final int ABSENT = -1;

  /** The channels that a map is made of unless one is named: the first that the file has. */
  private static final List<String> MAP_CHANNELS = List.of("Z", "depth.Z", "Y", "R");

  private ExrReader() {}

  static Texels read(byte[] bytes, Decoding decoding) throws IOException {
    try (NativeMemory memory = new NativeMemory()) {
      ByteBuffer file = memory.copy(bytes);
      PointerBuffer error = memory.pointers(1);
      EXRVersion version = EXRVersion.create(memory.allocate(EXRVersion.SIZEOF));
      require(TinyEXR.ParseEXRVersionFromMemory(version, file), error);
      if (version.multipart() || version.non_image()) {
        throw new WizEyeException("a deep or multi-part EXR image cannot be a texture");
      }
      EXRHeader header = EXRHeader.create(memory.allocate(EXRHeader.SIZEOF));
      EXRImage image = EXRImage.create(memory.allocate(EXRImage.SIZEOF));
      try {
        require(TinyEXR.ParseEXRHeaderFromMemory(header, version, file, error), error);
        int[] channels = chooseChannels(header, decoding.channel());
        EXRBox2i window = header.data_window();
        int width = window.max_x() - window.min_x() + 1;
        int height = window.max_y() - window.min_y() + 1;
        Texels texels =
            decoding.channel() == null
                ? decoding.allocate(Texels.Depth.FLOAT, width, height)
                : decoding.allocateMap(width, height, 0);
        // tinyexr holds them outside the heap, but large files should take turns all the same.
        decoding.reserve((long) width * height * header.num_channels() * Float.BYTES);
        require(TinyEXR.LoadEXRImageFromMemory(image, header, file, error), error);
        try {
          copy(header, image, channels, texels);
        } finally {
          TinyEXR.nFreeEXRImage(image.address());
        }
        return texels;
      } finally {
        TinyEXR.nFreeEXRHeader(header.address());
      }
    }
  }

  private static void require(int status, PointerBuffer error) throws IOException {
    if (status != TinyEXR.TINYEXR_SUCCESS) {
      throw new IOException(NativeMemory.takeError(error));
    }
  }

  /** The file's channels for red, green, blue and alpha, which it asks to have as floats. */
  private static int[] chooseChannels(EXRHeader header, @Nullable String map) {
    List<String> names = new ArrayList<>();
    for (int index = 0; index < header.num_channels(); index++) {
      names.add(header.channels().get(index).nameString());
    }
    int[] channels =
        map == null
            ? channelsNamed(names)
            : new int[] {mapChannel(map, names), ABSENT, ABSENT, ABSENT};
    IntBuffer types = header.requested_pixel_types();
    for (int channel : channels) {
      if (channel != ABSENT) {
        if (types.get(channel) == TinyEXR.TINYEXR_PIXELTYPE_UINT) {
          throw new WizEyeException("an EXR image of whole numbers cannot be a texture");
        }
        types.put(channel, TinyEXR.TINYEXR_PIXELTYPE_FLOAT);
      }
    }
    return channels;
  }

  private static int mapChannel(String name, List<String> names) {
    return name.isEmpty()
        ? MAP_CHANNELS.stream().filter(names::contains).findFirst().map(names::indexOf).orElse(0)
        : Decoding.find(name, names);
  }

  /** The unnamed layer's colours, else the first layer's; Y or a lone channel is grey. */
  private static int[] channelsNamed(List<String> names) {
    String layer = "";
    if (!names.contains("R") && !names.contains("Y")) {
      String red = names.stream().filter(name -> name.endsWith(".R")).findFirst().orElse("R");
      layer = red.substring(0, red.length() - 1);
    }
    int red = names.indexOf(layer + "R");
    int alpha = names.indexOf(layer + "A");
    if (names.size() == 1) {
      return new int[] {0, 0, 0, ABSENT};
    } else if (red != ABSENT) {
      return new int[] {red, names.indexOf(layer + "G"), names.indexOf(layer + "B"), alpha};
    } else if (names.contains("Y") && !names.contains("RY")) {
      int grey = names.indexOf("Y");
      return new int[] {grey, grey, grey, alpha};
    }
    throw new WizEyeException(
        "this EXR image is neither RGB nor grey: its channels are "
            + Failures.oneLine(String.join(", ", names)));
  }

  /** An image in scanlines is copied as one tile. */
  private static void copy(EXRHeader header, EXRImage image, int[] channels, Texels texels)
      throws IOException {
    int width = texels.width();
    int tileWidth = header.tiled() ? header.tile_size_x() : width;
    int tileHeight = header.tiled() ? header.tile_size_y() : texels.height();
    PointerBuffer[][] tiles =
        new PointerBuffer[Math.ceilDiv(texels.height(), tileHeight)]
            [Math.ceilDiv(width, tileWidth)];
    if (header.tiled()) {
      for (EXRTile tile : Objects.requireNonNull(image.tiles(), "it has no tiles")) {
        tiles[tile.offset_y()][tile.offset_x()] = tile.images(header.num_channels());
      }
    } else {
      tiles[0][0] = Objects.requireNonNull(image.images(), "it has no pixels");
    }
    float[] rgba = new float[4 * width];
    for (int at = 3; at < rgba.length; at += 4) {
      rgba[at] = 1;
    }
    for (int y = 0; y < texels.height(); y++) {
      long offset = (long) (y % tileHeight) * tileWidth * Float.BYTES;
      for (int left = 0; left < width; left += tileWidth) {
        PointerBuffer planes = tiles[y / tileHeight][left / tileWidth];
        if (planes == null) {
          throw new IOException("some of its pixels are missing");
        }
        for (int channel = 0; channel < 4; channel++) {
          if (channels[channel] != ABSENT) {
            long address = planes.get(channels[channel]) + offset;
            int length = Math.min(tileWidth, width - left);
            interleave(MemoryUtil.memFloatBuffer(address, length), rgba, 4 * left + channel);
          }
        }
      }
      Rasters.straighten(rgba);
      texels.setRow(y, rgba);
    }
  }

  private static void interleave(FloatBuffer values, float[] rgba, int start) {
    for (int x = 0; x < values.limit(); x++) {
      rgba[start + 4 * x] = values.get(x);
    }
  }
}
