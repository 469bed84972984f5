package org.wizeye.formats.gltf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.Model;

/** Builds a glTF file that starts as one triangle. Its JSON is written with single quotes. */
abstract class GltfFiles {
  static final int BYTE = 5120;
  static final int UNSIGNED_BYTE = 5121;
  static final int SHORT = 5122;
  static final int UNSIGNED_SHORT = 5123;
  static final int UNSIGNED_INT = 5125;
  static final int FLOAT = 5126;

  @TempDir Path folder;
  final Map<String, String> members = new LinkedHashMap<>();
  final List<String> accessors = new ArrayList<>();
  private final List<String> views = new ArrayList<>();
  private final ByteBuffer data = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);

  @BeforeEach
  void startWithATriangle() {
    members.put("asset", "{'version':'2.0'}");
    members.put("nodes", "[{'mesh':0}]");
    floats("VEC3", 3, 0, 0, 0, 1, 0, 0, 0, 1, 0);
    primitive("'attributes':{'POSITION':0}");
  }

  void primitive(String body) {
    members.put("meshes", "[{'primitives':[{" + body + "}]}]");
  }

  /** Adds a buffer view, and returns its index. */
  int view(String extra, int component, double... numbers) {
    int start = data.position();
    for (double number : numbers) {
      switch (component) {
        case BYTE, UNSIGNED_BYTE -> data.put((byte) (int) number);
        case SHORT, UNSIGNED_SHORT -> data.putShort((short) (int) number);
        case UNSIGNED_INT -> data.putInt((int) number);
        default -> data.putFloat((float) number);
      }
    }
    views.add(
        "{'buffer':0,'byteOffset':%s,'byteLength':%s%s}"
            .formatted(start, data.position() - start, extra));
    data.position((data.position() + 3) / 4 * 4);
    return views.size() - 1;
  }

  /** Adds an accessor; they are numbered from 1, after the triangle's positions. */
  void accessor(String type, int component, int count, String extra) {
    accessors.add(
        "{'type':'%s','componentType':%s,'count':%s%s}".formatted(type, component, count, extra));
  }

  void packed(String type, int component, int count, double... numbers) {
    accessor(type, component, count, ",'bufferView':" + view("", component, numbers));
  }

  void floats(String type, int count, double... numbers) {
    packed(type, FLOAT, count, numbers);
  }

  byte[] binary() {
    return Arrays.copyOf(data.array(), data.position());
  }

  /** The file, with its buffer at this URI, or at none if it is empty. */
  byte[] json(String uri) {
    Map<String, String> all = new LinkedHashMap<>();
    all.put(
        "buffers",
        "[{'byteLength':" + data.position() + (uri.isEmpty() ? "" : ",'uri':'" + uri + "'") + "}]");
    all.put("bufferViews", views.toString());
    all.put("accessors", accessors.toString());
    all.putAll(members);
    return all.entrySet().stream()
        .map(member -> "'" + member.getKey() + "':" + member.getValue())
        .collect(Collectors.joining(",\n", "{", "}"))
        .replace('\'', '"')
        .getBytes(StandardCharsets.UTF_8);
  }

  byte[] glb() {
    byte[] json = json("");
    int padded = (json.length + 3) / 4 * 4;
    ByteBuffer glb =
        ByteBuffer.allocate(28 + padded + data.position()).order(ByteOrder.LITTLE_ENDIAN);
    glb.put(ascii("glTF")).putInt(2).putInt(glb.capacity());
    glb.putInt(padded).put(ascii("JSON")).put(Arrays.copyOf(json, padded));
    return glb.putInt(data.position()).put(ascii("BIN\0")).put(binary()).array();
  }

  Model read(byte[] content) throws IOException {
    return new GltfImporter().read(Files.write(folder.resolve("m.gltf"), content));
  }

  Model read() throws IOException {
    return read(glb());
  }

  Mesh mesh() throws IOException {
    return mesh(read(), 0);
  }

  String local(String message) {
    return message.replace(folder + "/", "").replace(folder.getParent() + "/", "../");
  }

  List<String> warnings() throws IOException {
    return read().warnings().stream().map(this::local).toList();
  }

  static Mesh mesh(Model model, int object) {
    return model.objects().get(object).parts().getFirst().mesh();
  }

  static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }
}
