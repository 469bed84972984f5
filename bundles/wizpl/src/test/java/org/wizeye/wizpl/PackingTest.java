package org.wizeye.wizpl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.PackedOperator;
import org.wizeye.api.language.Script;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Parameters;
import org.wizeye.api.operator.SceneList;
import org.wizeye.api.operator.Value;
import org.wizeye.script.BundleFormat;
import org.wizeye.script.CompiledOperator;
import org.wizeye.script.OperatorReader;
import org.wizeye.script.OperatorWriter;

/** What an installation script makes. */
final class PackingTest {
  private static final String SCRIPT =
      """
      AddTool("Fine tool/é");
      SetOPHelp("Does it.");
      SetOPVersion("1.2");
      AddParmToTool("float", "Size"); SetParmRange(1, 10); SetParmHelp("How big.");
      AddParmToTool("label", "More");
      BeginSubParms();
          AddParmToTool("vector", "Size"); SetColorParmDefault(normalize(vector(0, 3, 0)));
          AddParmToTool("choice", "Mode");
          for (int i = 1; i < 3; i++) AddChoiceToParm(format("m%d", i));
      EndSubParms();
      SetParmHelp("The rest.");
      SetToolText("src\\\\tool.epl"); SetToolPreproc("FINE"); SetToolBin("./bin/fine.bpl");

      AddPainter("rough");
      SetPainterText("src/tool.epl"); SetPainterPreproc("#part ROUGH"); SetPainterInstall("src/tool.epl");
      """;

  @TempDir Path folder;

  private List<PackedOperator> pack(String subfolder) throws IOException {
    Workshop workshop = new Workshop(folder.resolve(subfolder), true);
    workshop.write("common.h", "#define SAY(x) printf(\"%s %s\", x, Twin());");
    workshop.write(
        "src/tool.epl",
        """
        #include "../common.h"
        export void Process() {
        #part FINE
            SAY("fine")
        #endpart
        #part ROUGH
            SAY("rough")
        #endpart
        }
        """);
    return workshop.pack(SCRIPT);
  }

  private static Map<String, byte[]> entries(PackedOperator packed) throws IOException {
    Map<String, byte[]> entries = new TreeMap<>();
    try (JarInputStream jar = new JarInputStream(new ByteArrayInputStream(packed.bundle()))) {
      for (JarEntry entry = jar.getNextJarEntry(); entry != null; entry = jar.getNextJarEntry()) {
        entries.put(entry.getName(), jar.readAllBytes());
      }
    }
    return entries;
  }

  private static Attributes headers(PackedOperator packed) throws IOException {
    try (JarInputStream jar = new JarInputStream(new ByteArrayInputStream(packed.bundle()))) {
      return jar.getManifest().getMainAttributes();
    }
  }

  private static CompiledOperator read(PackedOperator packed) throws IOException {
    return OperatorReader.read(
        packed.name(), packed.type(), entries(packed).get(BundleFormat.OPERATOR_ENTRY));
  }

  @Test
  void eachOperatorGetsItsOwnPartAndItsTypesBuiltins() throws IOException {
    List<PackedOperator> packed = pack("a");
    Workshop workshop = new Workshop(folder, true);
    assertEquals("fine tool", workshop.run(read(packed.getFirst())));
    assertEquals("rough painter", workshop.run(read(packed.getLast())));
    assertEquals(
        List.of("fine.jar", "rough.jar"), packed.stream().map(PackedOperator::fileName).toList());
  }

  @Test
  void parametersTravelInside() throws IOException {
    CompiledOperator operator = read(pack("a").getFirst());
    double far = Double.POSITIVE_INFINITY;
    List<Parameter> more =
        List.of(
            Parameter.of("Size", ParameterKind.VECTOR, Value.of(0, 1, 0), ""),
            new Parameter(
                "Mode",
                ParameterKind.CHOICE,
                Value.of("m1"),
                List.of("m1", "m2"),
                -far,
                far,
                "",
                List.of()));
    assertEquals("Does it.", operator.help());
    assertEquals(
        List.of(
            Parameter.of("Size", ParameterKind.FLOAT, Value.of(1), "How big.").withRange(1, 10),
            new Parameter(
                "More",
                ParameterKind.LABEL,
                Value.of(""),
                List.of(),
                -far,
                far,
                "The rest.",
                more)),
        operator.parameters());
  }

  @Test
  void theManifestDescribesTheOperatorAndItsSources() throws IOException {
    List<PackedOperator> packed = pack("a");
    Attributes headers = headers(packed.getFirst());
    assertEquals(
        "org.wizeye.operator.Tool.Fine_20_tool_2f__e9_", headers.getValue("Bundle-SymbolicName"));
    assertEquals("1.2.0", headers.getValue("Bundle-Version"));
    assertEquals("Fine tool/é", headers.getValue("WizEye-Operator-Name"));
    assertEquals("main.iepl", headers.getValue("WizEye-Installation-Script"));
    assertEquals("src/tool.epl", headers(packed.getLast()).getValue("WizEye-Installation-Script"));
    assertEquals("1.0.0", headers(packed.getLast()).getValue("Bundle-Version"));
    assertEquals(
        Set.of(
            "OSGI-OPT/src/common.h",
            "OSGI-OPT/src/main.iepl",
            "OSGI-OPT/src/src/tool.epl",
            "WIZEYE-INF/operator.bin"),
        entries(packed.getFirst()).keySet());
  }

  private List<PackedOperator> packWithEmptySource(String script) throws IOException {
    Workshop workshop = new Workshop(folder, true);
    workshop.write("a.epl", "");
    return workshop.pack(script);
  }

  private static List<String> headers(PackedOperator packed, String names) throws IOException {
    return Arrays.stream(names.split(" "))
        .map("WizEye-"::concat)
        .map(headers(packed)::getValue)
        .toList();
  }

  @Test
  void aPropertyWithASourceIsABundleAndOneWithoutIsBuiltIn() throws IOException {
    List<PackedOperator> packed =
        packWithEmptySource(
            """
            AddTool("Shiny"); SetOPVersion("2");
            AddPart("Opacity"); SetAddFlag(); SetOPHelp("How solid.");
            AddParmToPart("float", "Opacity"); SetFloatParmDefault(1);
            AddParmToPart("float", "Blur"); SetFloatParmDefault(2);
            AddPart("Glow"); AddParmToPart("float", "Blur"); SetFloatParmDefault(3);
            AddPart("Mirror"); SetPropRepeatable(); NeedPermission("native");
            AddParmToPart("float", "Fade"); SetFloatParmDefault(4);
            SetPartText("a.epl"); SetPartBin("m.bin");
            AddParmToTool("float", "Own"); SetFloatParmDefault(5);
            SetToolText("a.epl"); SetToolBin("s.bin"); NeedPermission("files");
            AddPainter("Other"); SetPainterText("a.epl");
            AddPart("Lone"); SetAddFlag(); SetPartText("a.epl");
            """);
    assertEquals(
        List.of("s.jar", "m.jar", "Other.jar", "Lone.jar"),
        packed.stream().map(PackedOperator::fileName).toList());
    List<Parameter> shiny = read(packed.getFirst()).parameters();
    assertEquals(List.of("Own", "Opacity", "Glow"), shiny.stream().map(Parameter::name).toList());
    assertEquals("How solid.", shiny.get(1).help());
    Parameters lookUp = new Parameters("Shiny", shiny);
    assertEquals(
        List.of(Value.of(1), Value.of(2), Value.of(3), Value.of(5)),
        Stream.of("Opacity", "Opacity::Blur", "Glow::Blur", "Own")
            .map(name -> lookUp.named(name).defaultValue())
            .toList());
    assertEquals(
        List.of("Opacity,Glow", "Opacity", "files"),
        headers(packed.getFirst(), "Built-In-Properties Built-In-Properties-Added Permissions"));
    assertEquals(
        List.of(Parameter.of("Fade", ParameterKind.FLOAT, Value.of(4), "")),
        read(packed.get(1)).parameters());
    assertEquals("2.0.0", headers(packed.get(1)).getValue("Bundle-Version"));
    String facts = "Property-Of Property-Added Property-Repeatable Permissions";
    assertEquals(List.of("Shiny", "false", "true", "native"), headers(packed.get(1), facts));
    assertEquals(List.of("", "true", "false", ""), headers(packed.getLast(), facts));
  }

  @TestFactory
  Stream<DynamicTest> everyWayToAskForAListGivesTheSameChoice() {
    return Stream.of(SceneList.values())
        .map(SceneList::name)
        .map(list ->
            DynamicTest.dynamicTest(
                list,
                () -> {
                  String script =
                      """
                      AddTool("a"); SetToolText("a.epl");
                      AddParmToTool("choice", "A"); AddChoiceToParm(@);
                      AddParmToTool("choice", "B"); AddChoiceToParm("@");
                      AddParmToTool("choice", "C"); SetStringParmDefault("@");
                      AddParmToTool("@", "D");
                      AddParmToTool(@, "E"); AddChoiceToParm("All");
                      AddParmToTool(@, "F"); SetStringParmDefault("Key");
                      """;
                  List<Parameter> found =
                      read(packWithEmptySource(script.replace("@", list)).getFirst()).parameters();
                  assertEquals(
                      Stream.of("", "", "", "", "All", "Key").map(Value::of).toList(),
                      found.stream().map(Parameter::defaultValue).toList());
                  for (Parameter parameter : found) {
                    assertEquals(ParameterKind.CHOICE, parameter.kind());
                    assertEquals(
                        parameter.name().equals("E") ? List.of(list, "All") : List.of(list),
                        parameter.choices());
                  }
                }));
  }

  @Test
  void theSameSourcesGiveTheSameBytesAnywhere() throws IOException {
    assertArrayEquals(pack("a").getFirst().bundle(), pack("deeper/b").getFirst().bundle());
  }

  @Test
  void aTruncatedOrAlteredOperatorIsReportedAsDamaged() throws IOException {
    byte[] bytes = entries(pack("a").getLast()).get(BundleFormat.OPERATOR_ENTRY);
    String damaged = "the bundle of operator rough is damaged; build and install it again";
    for (int length = 0; length < endOfCode(bytes); length += 37) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertEquals(
          damaged,
          assertThrows(WizEyeException.class, () -> OperatorReader.read("rough", "Tool", cut))
              .getMessage());
    }
    int end = endOfCode(bytes);
    Arrays.fill(bytes, end - 20, end, (byte) -1);
    CompiledOperator altered = OperatorReader.read("rough", "Tool", bytes);
    assertEquals(
        damaged,
        assertThrows(WizEyeException.class, () -> altered.link(Workshop.LANGUAGE.libraries()))
            .getMessage());
  }

  /** Where the file ended before it held the signatures of entry points. */
  private static int endOfCode(byte[] bytes) {
    return bytes.length
        - OperatorReader.read("rough", "Tool", bytes).code().linkage().entries().stream()
            .mapToInt(entry -> Integer.BYTES + entry.signature().length())
            .sum();
  }

  @Test
  void aBundleWithoutSignaturesRunsButCannotBeCalledByName() throws IOException {
    Workshop old = new Workshop(folder, true);
    byte[] bytes =
        OperatorWriter.write(
            (CompiledOperator)
                old.compile(old.write("old.epl", "export void Process() { printf(\"%d\", 7); }")));
    CompiledOperator stored =
        OperatorReader.read("old", "Tool", Arrays.copyOf(bytes, endOfCode(bytes)));
    assertEquals("7", old.run(stored));
    Script script = stored.link(Workshop.LANGUAGE.libraries()).instantiate(old.call);
    assertEquals(
        "operator old was built before functions could be called by name; build and install it again",
        assertThrows(WizEyeException.class, () -> script.invoke("Process", new Object[0], old.call))
            .getMessage());
  }
}
