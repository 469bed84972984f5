package org.wizeye.tests;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Builds a glTF file. JSON fragments are written with single quotes. */
final class TestScene {
  private static final Map<String, Integer> COMPONENTS =
      Map.of(
          "POSITION", 3, "NORMAL", 3, "TEXCOORD_0", 2, "TEXCOORD_1", 2, "COLOR_0", 4, "TANGENT", 4);

  private final Map<String, List<String>> arrays = new LinkedHashMap<>();
  private final List<String> lights = new ArrayList<>();

  /** A double-sided material with no highlight, and more fields after it. */
  static String matte(double albedo, String more) {
    return matte("'baseColorFactor':" + List.of(albedo, albedo, albedo, 1), more);
  }

  static String matte(String base, String more) {
    return "'doubleSided':true,'pbrMetallicRoughness':{'metallicFactor':0,"
        + base
        + "},'extensions':{'KHR_materials_specular':{'specularFactor':0}}"
        + (more.isEmpty() ? "" : "," + more);
  }

  /** A black material that emits 1. */
  static String glowing() {
    return matte(0, "'emissiveFactor':[1,1,1]");
  }

  int add(String array, String fields) {
    List<String> items = arrays.computeIfAbsent(array, _ -> new ArrayList<>());
    items.add("{" + fields + "}");
    return items.size() - 1;
  }

  private static String uri(byte[] bytes) {
    return "'uri':'data:application/octet-stream;base64,"
        + Base64.getEncoder().encodeToString(bytes)
        + "'";
  }

  private int accessor(byte[] data, String fields) {
    String length = "'byteLength':" + data.length;
    int buffer = add("buffers", length + "," + uri(data));
    return add(
        "accessors",
        "'bufferView':" + add("bufferViews", "'buffer':" + buffer + "," + length) + "," + fields);
  }

  /** Adds an accessor of floats, of a type such as SCALAR or VEC3. */
  int floats(String type, double... values) {
    ByteBuffer data = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(values).forEach(value -> data.putFloat((float) value));
    int size = Map.of("SCALAR", 1, "VEC3", 3, "VEC4", 4, "MAT4", 16).getOrDefault(type, 2);
    return accessor(
        data.array(), "'componentType':5126,'type':'" + type + "','count':" + values.length / size);
  }

  TestScene mesh(Shape shape, String material) {
    return mesh(shape, material, "'name':'thing'");
  }

  /** Adds one mesh, and a node with each of the given fields. */
  TestScene mesh(Shape shape, String material, String... nodes) {
    List<String> attributes = new ArrayList<>();
    shape.attributes.forEach((name, values) -> {
      ByteBuffer data = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
      Arrays.stream(values).forEach(value -> data.putFloat((float) value));
      int size = COMPONENTS.get(name);
      String fields =
          "'componentType':5126,'type':'VEC" + size + "','count':" + values.length / size;
      attributes.add("'" + name + "':" + accessor(data.array(), fields));
    });
    ByteBuffer data = ByteBuffer.allocate(4 * shape.indices.length).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(shape.indices).forEach(data::putInt);
    int indices =
        accessor(
            data.array(), "'componentType':5125,'type':'SCALAR','count':" + shape.indices.length);
    int mesh =
        add(
            "meshes",
            String.format(
                Locale.ROOT,
                "'primitives':[{'attributes':{%s},'indices':%d,'material':%d}]",
                String.join(",", attributes),
                indices,
                add("materials", material)));
    Stream.of(nodes).forEach(node -> add("nodes", "'mesh':" + mesh + "," + node));
    return this;
  }

  TestScene meshes(List<Shape> shapes, String material) {
    shapes.forEach(shape -> mesh(shape, material));
    return this;
  }

  /** A camera that looks along -Z, with a field of view of 90 degrees. */
  TestScene pinhole(double x, double y, double z) {
    return camera(
        "'type':'perspective','perspective':{'znear':0.001,'yfov':" + Math.PI / 2 + "}", x, y, z);
  }

  /** An orthographic camera on the Z axis that looks along -Z. */
  TestScene parallel(double half, double z) {
    String size = "'xmag':" + half + ",'ymag':" + half;
    return camera(
        "'type':'orthographic','orthographic':{'znear':0,'zfar':99," + size + "}", 0, 0, z);
  }

  private TestScene camera(String fields, double x, double y, double z) {
    add("nodes", "'camera':" + add("cameras", fields) + ",'translation':" + List.of(x, y, z));
    return this;
  }

  TestScene light(String fields, double x, double y, double z) {
    add(
        "nodes",
        "'translation':"
            + List.of(x, y, z)
            + ",'extensions':{'KHR_lights_punctual':{'light':"
            + lights.size()
            + "}}");
    lights.add("{" + fields + "}");
    return this;
  }

  /** Light along -Z that gives a white wall the radiance 1. */
  TestScene sun() {
    return light("'type':'directional','intensity':" + Math.PI, 0, 0, 0);
  }

  /** Adds a texture of ARGB pixels that shows them as squares; textures count from 0. */
  TestScene texture(int width, int... pixels) throws IOException {
    BufferedImage image =
        new BufferedImage(width, pixels.length / width, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, width, image.getHeight(), pixels, 0, width);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);
    add(
        "textures",
        "'source':"
            + add("images", uri(png.toByteArray()))
            + ",'sampler':"
            + add("samplers", "'magFilter':9728"));
    return this;
  }

  Path write(Path file) throws IOException {
    StringBuilder json = new StringBuilder("{'asset':{'version':'2.0'}");
    arrays.forEach((name, items) -> json.append(",'").append(name).append("':").append(items));
    json.append(",'extensions':{'KHR_lights_punctual':{'lights':").append(lights).append("}}}");
    return Files.writeString(file, json.toString().replace('\'', '"'));
  }
}
