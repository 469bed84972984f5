package org.wizeye.formats.obj;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wizeye.api.WizEyeException;
import org.wizeye.scene.Model;
import org.wizeye.scene.SceneObject;
import org.wizeye.scene.Surface;
import org.wizeye.scene.importing.Warnings;

/** Reads the statements of one OBJ file. */
final class ObjReader {
  private final Path file;
  private final Statements line;
  private final Warnings warnings;
  private final Vertices vertices = new Vertices();
  private final Geometry geometry = new Geometry(vertices);
  private final MaterialLibrary library;
  private final List<EarlyFace> earlyFaces = new ArrayList<>();
  private final Map<String, Integer> smoothingGroups = new HashMap<>();
  private final String fileStem;
  private Face face = new Face();
  private String object = "";
  private Geometry.State state;

  /** A face that comes before something that it uses. */
  private record EarlyFace(Face face, Geometry.State state, int line) {}

  ObjReader(Path file, Statements line, Warnings warnings) {
    this.file = file;
    this.line = line;
    this.warnings = warnings;
    library = new MaterialLibrary(file, warnings);
    fileStem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    state = new Geometry.State(fileStem, "", 0);
  }

  Model read() throws IOException {
    while (line.next()) {
      statement();
    }
    earlyFaces.forEach(this::addEarlyFace);
    if (geometry.isEmpty()) {
      throw new WizEyeException(
          vertices.positions.count == 0
              ? file + ": this is not an OBJ file: it has no vertices or faces"
              : file + ": it has " + vertices.positions.count + " vertices but no faces");
    }
    List<SceneObject> objects = geometry.objects(library::surface);
    List<Surface> surfaces = library.surfaces(objects, vertices.hasColours());
    return new Model(objects, surfaces, List.of(), List.of(), Map.of(), warnings.list());
  }

  private void statement() {
    if (line.take("f") || line.take("fo")) {
      readFace();
    } else if (line.take("v")) {
      vertices.readPosition(line);
    } else if (line.take("vt")) {
      vertices.readCoordinates(line);
    } else if (line.take("vn")) {
      vertices.readNormal(line);
    } else if (line.hasMore()) {
      rareStatement(line.word());
    }
  }

  private void rareStatement(String keyword) {
    switch (keyword.toLowerCase(Locale.ROOT)) {
      case "o" -> {
        object = line.name();
        enter("");
      }
      case "g" -> enter(line.name());
      case "s" -> {
        String name = line.word().toLowerCase(Locale.ROOT);
        int group =
            name.isEmpty() || name.equals("off") || name.equals("0")
                ? 0
                : smoothingGroups.computeIfAbsent(name, _ -> smoothingGroups.size() + 1);
        state = new Geometry.State(state.object(), state.material(), group);
      }
      case "usemtl" ->
          state = new Geometry.State(state.object(), library.use(line), state.smoothing());
      case "mtllib" -> library.load(line);
      case "p", "l" -> line.warn("lines", "points and lines have no surface, and are left out");
      case "curv", "curv2", "surf" ->
          line.warn(
              "curves", "free-form curves and surfaces are left out; export them as polygons");
      // The details of free-form shapes, and hints to other renderers.
      case "vp",
          "cstype",
          "deg",
          "bmat",
          "step",
          "parm",
          "trim",
          "hole",
          "scrv",
          "sp",
          "end",
          "con",
          "mg",
          "bevel",
          "c_interp",
          "d_interp",
          "lod",
          "shadow_obj",
          "trace_obj",
          "ctech",
          "stech" -> {}
      default ->
          line.warn(
              "unknown", "unknown statements are skipped, such as " + Statements.quote(keyword));
    }
  }

  private void enter(String group) {
    String name =
        group.isEmpty() || group.equals(object)
            ? object
            : object.isEmpty() ? group : object + "/" + group;
    state =
        new Geometry.State(name.isEmpty() ? fileStem : name, state.material(), state.smoothing());
  }

  private void readFace() {
    face.read(line, vertices);
    if (face.size() < 3) {
      if (line.isUnfinished()) {
        throw line.error("the file ends within a face; it may be truncated");
      }
      line.warn("corners", "faces with fewer than three corners are left out");
    } else if (face.lack(vertices) == null) {
      geometry.add(face, state);
    } else {
      earlyFaces.add(new EarlyFace(face, state, line.line()));
      face = new Face();
    }
  }

  private void addEarlyFace(EarlyFace early) {
    String place = file + ":" + early.line() + ": ";
    if (early.face().dropUnlisted(vertices)) {
      warnings.add("unlisted", place + "faces use a vt or vn list that the file does not have");
    }
    String lack = early.face().lack(vertices);
    if (lack != null) {
      throw new WizEyeException(place + lack);
    }
    geometry.add(early.face(), early.state());
  }
}
