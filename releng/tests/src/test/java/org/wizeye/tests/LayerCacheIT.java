package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleException;

/** What is kept while one point is shaded, and which layers need not run. */
final class LayerCacheIT extends LayerCase {
  private static final String TWINS =
      " --use First=Counted@Host.Color --use Second=Counted@Host.Number";

  /** Installs a layer that shows s, and whose function Runs says how often it has run. */
  private void installCounted() throws IOException, BundleException {
    install(
        "AddLayer(\"Counted\"); AddParmToLr(\"check\", \"Varies\"); AddParmToLr(\"float\", \"Extra\");",
        """
        int runs, extra;
        ThrHandle counter;
        export void Prepare() { counter = Thr_Register(runs); extra = FindLayers("Extra"); }
        export int IsCacheable() { return !FindGuiVar("Varies"); }
        export color ProcessColor() { Thr_IncInt(counter); return s + LayeredFloat(extra, 0); }
        export float Runs() { return runs; }
        """);
  }

  /** Shades one point. Red is the runs so far, and green is the number less the colour. */
  private void installCounting(String between) throws IOException, BundleException {
    installHost(
        "Host",
        """
        float first = %s[0];
        %s
        Ci = color(0, 2 + %s - first, 0);
        foreach(Layer) if (CurLayer.Name == "Counted") Ci[0] += LrOP.fFunc("Runs");
        """
            .formatted(COLOUR, between, NUMBER));
  }

  private Pixels point(String options) throws IOException {
    return render(wall(), "--size 1x1 --samples 1 --method classic --use Host" + options);
  }

  @Test
  void twinsRunOnceAndOthersTwice() throws IOException, BundleException {
    installCounted();
    installCounting("");
    assertColour(1, 2, 0, point(TWINS).mean(), 2e-3);
    assertEquals(1, point(TWINS + each("layer", "Second", "Blend=Add Opacity=0.5")).mean().x);
    assertEquals(1, point(TWINS + " --use Wood@Counted.Extra").mean().x);
    assertColour(2, 2.5, 0, point(TWINS + " --layer Second.Position=-0.5,0,0").mean(), 2e-3);
    assertEquals(2, point(TWINS + " --set Second.Extra=1").mean().x);
    assertEquals(2, point(TWINS + " --set Counted.Varies=1").mean().x);
    assertEquals(
        2, point(TWINS + " --use Gradient@Counted.Extra --set Gradient.Input=Facing").mean().x);
  }

  @Test
  void twinsRunAgainOnceThePointHasChanged() throws IOException, BundleException {
    installCounted();
    installCounting("if (FindGuiVar(\"Number\") == 0) P += 1; else s += 0.5;");
    assertColour(2, 2.5, 0, point(TWINS).mean(), 2e-3);
    assertEquals(2, point(TWINS + " --set Host.Number=0").mean().x);
  }

  @Test
  void hiddenLayersDoNotRun() throws IOException, BundleException {
    installCounted();
    installCounting("");
    String covered = " --use Counted --use Gradient --custom Gradient.Hole=Stop";
    assertEquals(0, point(covered).mean().x);
    assertEquals(1, point(covered + " --set Gradient.Hole::Alpha=0").mean().x);
    assertEquals(1, point(covered + " --layer Gradient.Opacity=0.9").mean().x);
  }

  @Test
  void operatorsShareValuesUntilThePointMoves() throws IOException, BundleException {
    installLayer(
        "Writer",
        "PutCache(\"key\", 0.5); PutCache(\"key\", color(1, 2, 3)); PutCache(\"key\", point(4, 5, 6)); return 0;");
    installHost(
        "Host",
        """
        float value = 0; color paint = 0; point place = 0;
        int stale = GetCache("key", value);
        LayeredColor(colour, 0);
        int found = GetCache("key", value) + GetCache("key", paint) + GetCache("key", place);
        stale += GetCache("other", value);
        TossCache("key");
        stale += GetCache("key", paint);
        LayeredColor(colour, 0);
        P += 1;
        stale += GetCache("key", place);
        LayeredColor(colour, 0);
        Ci = color(found, value + paint[1] + place[2], stale);
        """);
    assertColour(3, 8.5, 0, render(wall(), "--samples 2 --use Host --use Writer").mean(), 1e-6);
  }
}
