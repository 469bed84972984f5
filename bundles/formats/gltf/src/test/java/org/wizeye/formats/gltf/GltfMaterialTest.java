package org.wizeye.formats.gltf;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wizeye.api.operator.Value;
import org.wizeye.scene.AssignedLayer;
import org.wizeye.scene.Assignment;
import org.wizeye.scene.Surface;

class GltfMaterialTest extends GltfFiles {
  @BeforeEach
  void addTwoTextures() {
    floats("VEC2", 3, 0, 0, 1, 0, 0, 1);
    primitive("'attributes':{'POSITION':0,'TEXCOORD_0':1,'TEXCOORD_1':1},'material':0");
    members.put(
        "images",
        "[{'bufferView':" + view("", BYTE, 1, 2, 3) + "},{'uri':'data:image/webp;base64,BAU='}]");
    members.put(
        "textures", "[{'source':0},{'source':0,'extensions':{'EXT_texture_webp':{'source':1}}}]");
  }

  @Test
  void statesAllTheFormatsDefaultsWithoutAMaterial() throws IOException {
    primitive("'attributes':{'POSITION':0}");
    assertEquals(List.of(new Surface("Default", lit())), read().surfaces());
  }

  @Test
  void mapsAndClampsEveryFactor() throws IOException {
    Assignment material =
        material(
            """
            'pbrMetallicRoughness':{'baseColorFactor':[2,0.5,-1,0.25],'metallicFactor':0,'roughnessFactor':0.1},
            'alphaMode':'MASK','alphaCutoff':0.2,'emissiveFactor':[1,0.5,0],'extensions':{
            'KHR_materials_emissive_strength':{'emissiveStrength':8},'KHR_materials_ior':{'ior':0},
            'KHR_materials_specular':{'specularFactor':0.3,'specularColorFactor':[2,1,0]},
            'KHR_materials_transmission':{'transmissionFactor':0.9},
            'KHR_materials_volume':{'thicknessFactor':1,'attenuationDistance':3,'attenuationColor':[1,0,0]},
            'KHR_materials_clearcoat':{'clearcoatFactor':0.7,'clearcoatRoughnessFactor':0.6},
            'KHR_materials_sheen':{'sheenColorFactor':[0,1,0],'sheenRoughnessFactor':0.4}}
            """);
    assertEquals(
        lit()
            .with("Metallic", Value.of(0))
            .with("DoubleSided", Value.of(true))
            .with("BaseColor", Value.of(1, .5, 0))
            .with("Opacity", Value.of(.25))
            .with("AlphaMode", Value.of("Mask"))
            .with("AlphaCutoff", Value.of(.2))
            .with("Roughness", Value.of(.1))
            .with("Emission", Value.of(8, 4, 0))
            .with("IOR", Value.of(1000))
            .with("Specular", Value.of(.3))
            .with("SpecularColor", Value.of(2, 1, 0))
            .with("Transmission", Value.of(.9))
            .with("Solid", Value.of(true))
            .with("AttenuationDistance", Value.of(3))
            .with("AttenuationColor", Value.of(1, 0, 0))
            .with("Clearcoat", Value.of(.7))
            .with("ClearcoatRoughness", Value.of(.6))
            .with("SheenColor", Value.of(0, 1, 0))
            .with("SheenRoughness", Value.of(.4)),
        material);
  }

  @Test
  void keepsOnlyTheColourOfAnUnlitOpaqueMaterial() throws IOException {
    Assignment material =
        material(
            "'pbrMetallicRoughness':{'baseColorFactor':[1,1,1,0.5],'baseColorTexture':{'index':0}},'emissiveFactor':[1,1,1],'extensions':{'KHR_materials_unlit':{}}");
    assertEquals(plain().with("Unlit", Value.of(true)).values(), material.values());
    assertEquals(Set.of("BaseColor"), material.layers().keySet());
  }

  @Test
  void takesEachTextureFromItsChannel() throws IOException {
    Assignment material =
        material(
            """
            'alphaMode':'BLEND','emissiveTexture':@,'occlusionTexture':{'index':0,'strength':0.5},
            'normalTexture':{'index':0,'scale':2,'texCoord':1},
            'pbrMetallicRoughness':{'baseColorTexture':@,'metallicRoughnessTexture':@},'extensions':{
            'KHR_materials_specular':{'specularTexture':{'index':1},'specularColorTexture':@},
            'KHR_materials_transmission':{'transmissionTexture':@},
            'KHR_materials_clearcoat':{'clearcoatTexture':@,'clearcoatRoughnessTexture':@,
            'clearcoatNormalTexture':{'index':0,'scale':3}},
            'KHR_materials_sheen':{'sheenColorTexture':@,'sheenRoughnessTexture':@}}
            """
                .replace("@", "{'index':0}"));
    List<String> found = new ArrayList<>();
    new TreeMap<>(material.layers())
        .forEach((name, stack) -> found.add(name + " " + describe(stack.getFirst())));
    assertEquals(
        """
        BaseColor MULTIPLY m.gltf#images[0]
        Clearcoat MULTIPLY m.gltf#images[0] Linear Red
        ClearcoatNormal REPLACE m.gltf#images[0] Linear
        ClearcoatRoughness MULTIPLY m.gltf#images[0] Linear Green
        Emission MULTIPLY m.gltf#images[0]
        Metallic MULTIPLY m.gltf#images[0] Linear Blue
        Normal REPLACE m.gltf#images[0] Linear
        Occlusion MULTIPLY m.gltf#images[0] Linear Red
        Opacity MULTIPLY m.gltf#images[0] Alpha
        Roughness MULTIPLY m.gltf#images[0] Linear Green
        SheenColor MULTIPLY m.gltf#images[0]
        SheenRoughness MULTIPLY m.gltf#images[0] Alpha
        Specular MULTIPLY m.gltf#images[1] Linear Alpha
        SpecularColor MULTIPLY m.gltf#images[0]
        Transmission MULTIPLY m.gltf#images[0] Linear Red
        """
            .lines()
            .toList(),
        found);
    assertEquals(
        List.of(Value.of(2), Value.of(1), Value.of(3), Value.of(.5)),
        Stream.of("NormalScale", "NormalChannel", "ClearcoatNormalScale", "OcclusionStrength")
            .map(material.values()::get)
            .toList());
    assertEquals(
        Map.of(
            "m.gltf#images[0]",
            ByteBuffer.wrap(new byte[] {1, 2, 3}),
            "m.gltf#images[1]",
            ByteBuffer.wrap(new byte[] {4, 5})),
        read().embeddedImages());
  }

  @Test
  void passesOnTheSamplerAndTransform() throws IOException {
    Path file = Files.createFile(folder.resolve("an image.png"));
    members.put("images", "[{'uri':'an%20image.png'}]");
    members.put("samplers", "[{'wrapS':33071,'wrapT':33648,'magFilter':9728}]");
    members.put("textures", "[{'source':0,'sampler':0}]");
    Assignment material =
        material(
            "'emissiveTexture':{'index':0,'extensions':{'KHR_texture_transform':{'offset':[0.5,-1],'scale':[2,-3],'texCoord':1,'rotation':%s}}}"
                .formatted(Math.PI / 2));
    assertEquals(
        Assignment.of("Image")
            .with("File", Value.of(file.toString()))
            .with("Encoding", Value.of("sRGB"))
            .with("Channel", Value.of("Luminance"))
            .with("UVChannel", Value.of(1))
            .with("Offset", Value.of(.5, -1, 0))
            .with("Scale", Value.of(2, -3, 1))
            .with("Rotation", Value.of(90))
            .with("WrapS", Value.of("Clamp"))
            .with("WrapT", Value.of("Mirror"))
            .with("Filter", Value.of("Nearest")),
        material.layers().get("Emission").getFirst().layer());
  }

  @Test
  void leavesOutAMissingImageWithOneWarning() throws IOException {
    members.put("images", "[{'uri':'x'}]");
    assertEquals(
        Map.of(), material("'emissiveTexture':{'index':0},'normalTexture':{'index':0}").layers());
    assertEquals(
        List.of(
            "m.gltf: images[0]: cannot find x; looked for x, textures/x, images/x, maps/x, ../textures/x"),
        warnings());
  }

  @Test
  void warnsOfMissingTextureCoordinates() throws IOException {
    members.put("materials", "[{'normalTexture':{'index':0,'texCoord':2}}]");
    assertEquals(
        List.of("m.gltf: meshes[0].primitives[0]: its material needs TEXCOORD_2, which it lacks"),
        warnings());
  }

  private Assignment material(String body) throws IOException {
    members.put("materials", "[{" + body + "}]");
    return read().surfaces().getFirst().material();
  }

  private static Assignment plain() {
    return Assignment.of("Standard")
        .with("BaseColor", Value.of(1, 1, 1))
        .with("AlphaMode", Value.of("Opaque"))
        .with("AlphaCutoff", Value.of(.5))
        .with("Opacity", Value.of(1))
        .with("Transmission", Value.of(0))
        .with("DoubleSided", Value.of(false));
  }

  /** The default material of the specification and of its extensions. */
  private static Assignment lit() {
    Assignment material =
        plain()
            .with("IOR", Value.of(1.5))
            .with("Emission", Value.of(0, 0, 0))
            .with("SheenColor", Value.of(0, 0, 0))
            .with("SpecularColor", Value.of(1, 1, 1))
            .with("AttenuationColor", Value.of(1, 1, 1))
            .with("Normal", Value.of(.5, .5, 1))
            .with("ClearcoatNormal", Value.of(.5, .5, 1));
    for (String name :
        "Metallic Roughness BackEmission NormalScale ClearcoatNormalScale Occlusion OcclusionStrength Specular"
            .split(" ", -1)) {
      material = material.with(name, Value.of(1));
    }
    for (String name :
        "Unlit NormalChannel Clearcoat ClearcoatRoughness SheenRoughness Solid AttenuationDistance"
            .split(" ", -1)) {
      material = material.with(name, Value.of(0));
    }
    return material;
  }

  private static String describe(AssignedLayer layer) {
    StringBuilder words = new StringBuilder(layer.blend().name());
    for (Value value : layer.layer().values().values()) {
      if (value instanceof Value.Text(String text)
          && !Set.of("sRGB", "Luminance", "Repeat").contains(text)) {
        words.append(' ').append(text);
      }
    }
    return words.toString();
  }
}
