package org.wizeye.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the tests of projects share. The model is a white wall at z = 0 under a sun that gives it
 * the radiance 1.
 */
abstract class ProjectCase extends ProductCase {
  static TestScene wall() {
    return new TestScene()
        .mesh(Shape.wall(9, 0), TestScene.matte(1, "'name':'Paint'"), "'name':'wall'")
        .parallel(1, 1)
        .light("'name':'Sun','type':'directional','intensity':" + Math.PI, 0, 0, 0);
  }

  static String pass(String name, String more) {
    return "'%s':{'values':{'Width':8,'Height':8,'Samples':4,'Filter':'box'},'outputs':['out/%s##.exr']%s}"
        .formatted(name, name, more.isEmpty() ? "" : "," + more);
  }

  /** Writes shot.wiz from JSON with single quotes; its fields start on line 2. */
  Path project(TestScene scene, String fields) throws IOException {
    scene.write(folder.resolve("scene.gltf"));
    return Files.writeString(
        folder.resolve("shot.wiz"),
        ("{'format':1,'models':{'set':{'file':'scene.gltf'}},\n" + fields + "}")
            .replace('\'', '"'));
  }

  Studio.Outcome shoot(Path project, Object... options) {
    return studio.run(Stream.concat(Stream.of("render", project), Stream.of(options)).toArray());
  }

  Pixels picture(String name) {
    return studio.read(folder.resolve("out/" + name + ".exr"));
  }

  List<String> written() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      return files.map(file -> file.getFileName().toString().replace(".exr", "")).sorted().toList();
    }
  }

  Path script(String body) throws IOException {
    return Files.writeString(folder.resolve("script.epl"), "export void Process() {" + body + "}");
  }
}
