package org.wizeye.image;

import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.tinyexr.EXRAttribute;
import org.lwjgl.util.tinyexr.EXRChannelInfo;
import org.lwjgl.util.tinyexr.EXRHeader;
import org.lwjgl.util.tinyexr.EXRImage;
import org.lwjgl.util.tinyexr.TinyEXR;
import org.wizeye.api.WholeFile;

/** Writes OpenEXR with 32-bit float channels, through tinyexr. */
final class ExrWriter {
  /** On noisy floats, PIZ and ZIP save another fifth or so but take three to four times as long. */
  private static final int COMPRESSION = TinyEXR.TINYEXR_COMPRESSIONTYPE_RLE;

  private static final int BYTES_PER_WRITE = 1 << 24;

  /** Attributes that describe the file's structure, which a text must not stand in for. */
  private static final Set<String> RESERVED =
      Set.of(
          "channels",
          "chunkCount",
          "compression",
          "dataWindow",
          "displayWindow",
          "lineOrder",
          "name",
          "pixelAspectRatio",
          "screenWindowCenter",
          "screenWindowWidth",
          "tiles",
          "type",
          "version");

  private ExrWriter() {}

  static void write(Picture picture, Map<String, String> metadata, WritableByteChannel out)
      throws IOException {
    // The format wants channels in the order of their names.
    List<String> names = picture.channels().stream().sorted().toList();
    try (NativeMemory memory = new NativeMemory()) {
      PointerBuffer result = memory.pointers(1);
      PointerBuffer error = memory.pointers(1);
      long size =
          TinyEXR.SaveEXRImageToMemory(
              image(picture, names, memory), header(names, metadata, memory), result, error);
      if (size <= 0) {
        throw new IOException(NativeMemory.takeError(error));
      }
      long address = memory.adopt(result.get(0));
      for (long at = 0; at < size; at += BYTES_PER_WRITE) {
        int length = (int) Math.min(BYTES_PER_WRITE, size - at);
        WholeFile.writeFully(MemoryUtil.memByteBuffer(address + at, length), out);
      }
    }
  }

  private static EXRImage image(Picture picture, List<String> names, NativeMemory memory)
      throws IOException {
    int count = names.size();
    long rowBytes = (long) picture.width() * Float.BYTES;
    PointerBuffer planes = memory.pointers(count);
    for (int channel = 0; channel < count; channel++) {
      long plane = memory.allocate(rowBytes * picture.height());
      planes.put(channel, plane);
      int source = picture.channels().indexOf(names.get(channel));
      for (int y = 0; y < picture.height(); y++) {
        MemoryUtil.memFloatBuffer(plane + y * rowBytes, picture.width())
            .put(picture.row(y, source));
      }
    }
    EXRImage image = EXRImage.create(memory.allocate(EXRImage.SIZEOF));
    return image.images(planes).num_channels(count).width(picture.width()).height(picture.height());
  }

  private static EXRHeader header(
      List<String> names, Map<String, String> metadata, NativeMemory memory) throws IOException {
    int count = names.size();
    EXRChannelInfo.Buffer channels =
        new EXRChannelInfo.Buffer(memory.bytes(count * EXRChannelInfo.SIZEOF));
    IntBuffer types = memory.bytes(count * Integer.BYTES).asIntBuffer();
    for (int channel = 0; channel < count; channel++) {
      MemoryUtil.memASCII(names.get(channel), true, channels.get(channel).name());
      types.put(channel, TinyEXR.TINYEXR_PIXELTYPE_FLOAT);
    }
    return EXRHeader.create(memory.allocate(EXRHeader.SIZEOF))
        .num_channels(count)
        .channels(channels)
        .pixel_types(types)
        .requested_pixel_types(types)
        .compression_type(COMPRESSION)
        .custom_attributes(attributes(metadata, memory));
  }

  private static EXRAttribute.Buffer attributes(Map<String, String> metadata, NativeMemory memory)
      throws IOException {
    EXRAttribute.Buffer attributes =
        new EXRAttribute.Buffer(memory.bytes(metadata.size() * EXRAttribute.SIZEOF));
    for (Map.Entry<String, String> text : metadata.entrySet()) {
      if (RESERVED.contains(text.getKey())) {
        throw new IOException("EXR keeps the metadata name '" + text.getKey() + "' for itself");
      }
      EXRAttribute attribute = attributes.get();
      MemoryUtil.memASCII(text.getKey(), true, attribute.name());
      MemoryUtil.memASCII("string", true, attribute.type());
      attribute.value(memory.copy(text.getValue().getBytes(StandardCharsets.UTF_8)));
    }
    return attributes.flip();
  }
}
