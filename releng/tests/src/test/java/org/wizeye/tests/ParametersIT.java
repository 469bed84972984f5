package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every parameter of the shipped operators changes the picture. */
final class ParametersIT extends ProductCase {
  private static TestScene scene() throws IOException {
    String mapped = "'pbrMetallicRoughness':{'baseColorTexture':{'index':0}}";
    Shape card = Shape.wall(0.6, 1.2).with("TEXCOORD_1", 0, 0, 0, 1, 1, 0, 1, 1);
    return new TestScene()
        .mesh(Shape.ball(8), "'name':'ball'")
        .mesh(card, mapped, "'translation':[0.9,0,0]")
        .mesh(Shape.wall(-0.4, 1), "'name':'back'", "'translation':[-1,1,0]")
        .texture(2, 0xffff0000, 0xff00ff00, 0xff0000ff, 0xff808080)
        .pinhole(0, 0, 2.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Standard    | BaseColor=1,0,0 Metallic=1 Roughness=0.1 Emission=1 Opacity=0.5 IOR=2 |
          Standard    | Specular=0 SpecularColor=1,0,0 Transmission=1 Clearcoat=1 SheenColor=1 |
          Standard    | DoubleSided=0 Unlit=1 Normal=0.7,0.5,1 Occlusion=0.5 |
          Standard    | BackEmission=0 | Emission=1
          Standard    | AlphaMode=Opaque | Opacity=0.5
          Standard    | AlphaCutoff=0.8 | Opacity=0.6 AlphaMode=Mask
          Standard    | NormalScale=2 NormalChannel=1 | Normal=0.7,0.5,1
          Standard    | OcclusionStrength=0.5 | Occlusion=0.5
          Standard    | Solid=1 | Transmission=1
          Standard    | AttenuationColor=0.2 AttenuationDistance=3 | Transmission=1 Solid=1 AttenuationColor=0.5 AttenuationDistance=1
          Standard    | ClearcoatRoughness=0.5 ClearcoatNormal=0.5,0.7,1 ClearcoatNormalScale=2 | Clearcoat=1 ClearcoatNormal=0.7,0.5,1
          Standard    | SheenRoughness=0.8 | SheenColor=1
          Environment | Intensity=2 Rotation=90 Visible=0 |
          Background  | Top=1 Bottom=1 Opacity=0.5 |
          Point       | Color=1,0,0 Intensity=2 Position=1,0,3 Range=3 | Position=0,0,3
          Spot        | Color=1,0,0 Intensity=2 Position=1,0,3 Range=3 Direction=0.3,0,-1 InnerAngle=20 OuterAngle=20 | Position=0,0,3
          Area        | Color=1,0,0 Width=2 Height=2 Samples=3 Jitter=0 | Position=0,0,3
          Image       | Encoding=Linear UVChannel=1 Scale=2 Rotation=30 Offset=0.1 WrapS=Clamp WrapT=Mirror Filter=Linear | Scale=3
          """)
  void eachChangeShows(String operator, String changes, String basis) throws IOException {
    String set = " --set " + operator + ".";
    String options =
        "--method classic --samples 2"
            + (operator.equals("Image") ? "" : " --use " + operator)
            + (basis == null ? "" : set + basis.replace(" ", set));
    double[] before = render(scene(), options).values();
    for (String change : changes.split(" ", -1)) {
      assertFalse(Arrays.equals(before, render(scene(), options + set + change).values()), change);
    }
  }

  @ParameterizedTest
  @CsvSource({"Red, 0.2", "Green, 0.4", "Blue, 0.6", "Alpha, 0.8", "Luminance, 0.37192"})
  void channelPicksTheNumber(String channel, double expected) throws IOException {
    String material = TestScene.matte("'baseColorTexture':{'index':0}", "'alphaMode':'BLEND'");
    TestScene scene =
        new TestScene()
            .mesh(Shape.wall(1, 0), material)
            .texture(1, 0xcc336699)
            .parallel(1, 3)
            .sun();
    Pixels picture =
        render(
            scene, "--method classic --set Image.Encoding=Linear --set Image.Channel=" + channel);
    assertEquals(expected, picture.alpha(8, 8), 1e-4);
  }
}
