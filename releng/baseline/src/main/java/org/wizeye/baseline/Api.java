package org.wizeye.baseline;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Analyzer;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import aQute.bnd.version.Version;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A bundle's version, and bnd's tree of each package that it exports. */
record Api(Version version, List<Tree> packages) {
  /** Reads a bundle. Its types may inherit from those in the other jars. */
  static Api of(Path bundle, List<Path> others) throws Exception {
    try (Jar jar = new Jar(bundle.toFile());
        Analyzer analyzer = new Analyzer(jar)) {
      for (Path other : others) {
        analyzer.addClasspath(other.toFile());
      }
      DiffPluginImpl differ = new DiffPluginImpl();
      List<Tree> packages = new ArrayList<>();
      for (Tree child : differ.tree(analyzer).get("<api>").getChildren()) {
        if (child.getType() == Type.PACKAGE) {
          packages.add(differ.deserialize(withoutTheJdks(child.serialize())));
        }
      }
      return new Api(Version.parseVersion(jar.getVersion()), packages);
    }
  }

  /**
   * Drops what is inherited from the JDK's insides, which differ between its builds and releases.
   */
  private static Tree.Data withoutTheJdks(Tree.Data node) {
    if (node.children != null) {
      node.children =
          Stream.of(node.children)
              .filter(child ->
                  !child.name.startsWith("jdk.internal.") && !child.name.equals("finalize()"))
              .map(Api::withoutTheJdks)
              .toArray(Tree.Data[]::new);
    }
    return node;
  }

  Optional<Tree> find(String name) {
    return packages.stream().filter(one -> one.getName().equals(name)).findFirst();
  }
}
