package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.wizeye.api.Triple;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.shading.MaterialSetup;
import org.wizeye.api.shading.Property;
import org.wizeye.api.shading.PropertyOperator;
import org.wizeye.api.shading.ShadeContext;

/** How materials take in ProOPs, written here as the manual describes them. */
final class PropertiesIT extends ProductCase {
  private static final String SUM =
      """
      color Sum;
      void Add() { Sum = 10 * Sum + ProOPFinish(); }
      void Give() { Ci = Sum; }
      export float Twice(float x) { return 2 * x + Sum[0]; }
      export void Prepare() {
        InitProOPs();
        foreach(ProOPs) { if (CurProOP.GetFinishType() == "color") AddProOPFinishSection("Add"); }
        BeginSection("Finish"); AddToSection("Give"); EndSection();
      }\
      """;

  private static TestScene wall() {
    return new TestScene().mesh(Shape.wall(2, 0), TestScene.matte(1, "")).parallel(1, 3).sun();
  }

  private void installProperty(String name, String source) throws IOException, BundleException {
    install(
        "AddProperty(\"" + name + "\"); SetPropRepeatable(); AddParmToProOP(\"float\", \"Digit\");",
        source);
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "path"})
  void repeatedPropertiesKeepTheirOwnDataAndTheirOrder(String method)
      throws IOException, BundleException {
    install("AddMOP(\"Sum\");", SUM);
    installProperty(
        "Digit",
        """
        float Digit, Found;
        export void Prepare() { Digit = FindGuiVar("Digit"); }
        export void Process() { Found += Digit; }
        export color FinishSection() { return Found; }\
        """);
    installProperty(
        "Other",
        "export string GetFinishType() { return \"odd\"; } export color FinishSection() { return 9; }");
    Pixels picture =
        render(
            wall(),
            "--use Sum --use a=Digit --use Other --use b=Digit --use c=Digit --set a.Digit=3 --set b.Digit=1 --set c.Digit=2 --samples 4 --method "
                + method);
    assertEquals(312, picture.mean().x, 1e-3);
  }

  @Test
  void aPropertyRunsInTheSectionsThatItChose() throws IOException, BundleException {
    install("AddMOP(\"Sum\");", SUM);
    installProperty(
        "Steps",
        """
        float Found;
        void One() { Found = 10 * Found + 1; }
        void Two() { Found = 10 * Found + 2; }
        void Three() { Found = 10 * Found + 3; }
        void In(string section, string function) { BeginSection(section); AddToSection(function); EndSection(); }
        export void Prepare() { In("Finish", "One"); In("Shade", "Three"); In("Raytrace", "Two"); In("Transparency", "Three"); In("Light", "Two"); In("Start", "One"); }
        export color FinishSection() { return Found; }\
        """);
    assertEquals(
        1223231,
        render(wall().sun(), "--use Sum --use Steps --method classic --samples 1").grey(8, 8),
        0.5);
  }

  @Test
  void aPropertyCallsItsMaterial() throws IOException, BundleException {
    install("AddMOP(\"Sum\");", SUM);
    installProperty("One", "export color FinishSection() { return 1; }");
    installProperty("Caller", "export color FinishSection() { return MOP.Func(\"Twice\", 3); }");
    assertEquals(17, render(wall(), "--use Sum --use One --use Caller --samples 1").mean().x, 1e-5);
  }

  @Test
  void builtInPropertiesAreThereByDefaultOrByChoice() throws IOException, BundleException {
    install(
        """
        AddMOP("Two"); AddProperty("First"); SetAddFlag(); AddParmToProOP("float", "A");
        AddProperty("Second"); AddParmToProOP("float", "B");
        """,
        """
        property First { int On; }
        property Second { int On; }
        export void Prepare() { First::On = HasProperty("First"); Second::On = HasProperty("Second"); InitProOPs(); }
        export void Process() { Ci = color(First::On, Second::On, 0); }\
        """);
    assertColour(1, 0, 0, render(wall(), "--use Two --samples 1").mean(), 0);
    assertColour(
        0,
        1,
        0,
        render(wall(), "--use Two --use Two::Second --without First --samples 1").mean(),
        0);
  }

  @Test
  void aMaterialThatTakesNoPropertiesSaysSo() throws IOException, BundleException {
    installProperty("One", "export color FinishSection() { return 1; }");
    String said = attempt(wall(), "--use One").succeeded().err();
    assertTrue(said.contains("Standard takes no ProOPs, so One is left out"), said);
  }

  @Test
  void wizardRefusesAFinishTypeThatItDoesNotKnow() throws IOException, BundleException {
    installProperty(
        "Odd",
        "export string GetFinishType() { return \"odd\"; } export color FinishSection() { return 9; }");
    String said = attempt(wall(), "--use Wizard --use Odd").err();
    assertTrue(said.contains("Odd has the finish type odd"), said);
  }

  @Test
  void aPropertyWithoutTransmittanceColoursShadowsByItsValue() throws IOException, BundleException {
    installProperty(
        "Gel",
        """
        export string GetFinishType() { return "transparency"; }
        color Found;
        export void Process() { Found = color(0.2, 0.5, 1); }
        export color FinishSection() { return Found; }\
        """);
    TestScene scene = wall().mesh(Shape.wall(2, 5), TestScene.matte(1, "'name':'gel'"));
    for (String method : List.of("classic", "path")) {
      Triple lit =
          render(
                  scene,
                  "--use Wizard@gel --without Diffuse --use Gel@gel --depth 0 --method " + method)
              .mean();
      assertColour(0.2, 0.5, 1, lit, 1e-5);
    }
  }

  @Test
  void aJavaPropertyJoinsAWizplMaterial() throws IOException {
    PropertyOperator height =
        new PropertyOperator() {
          @Override
          public String help() {
            return "The distance from the camera.";
          }

          @Override
          public List<Parameter> parameters() {
            return List.of();
          }

          @Override
          public Property prepare(MaterialSetup setup) {
            return new Property() {
              @Override
              public String finishType() {
                return "color";
              }

              @Override
              public void finish(ShadeContext context, Triple value) {
                value.set(context.rayLength(), setup.surface(), 0);
              }
            };
          }
        };
    ServiceRegistration<Operator> service =
        studio
            .context()
            .registerService(
                Operator.class,
                height,
                FrameworkUtil.asDictionary(Map.of(Operator.NAME, "Far", Operator.TYPE, "ProOP")));
    try {
      assertColour(3.8, 1.8, 0.8, render(wall(), "--use Wizard --use Far").mean(), 1e-5);
    } finally {
      service.unregister();
    }
  }
}
