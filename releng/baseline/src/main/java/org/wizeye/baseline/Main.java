package org.wizeye.baseline;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wizeye.api.WholeFile;

/** {@code check|renew FOLDER JAR...}: the folder holds one text for each jar, named after it. */
public final class Main {
  private Main() {}

  public static void main(String[] words) throws Exception {
    List<Path> jars = Stream.of(words).skip(2).map(Path::of).toList();
    List<String> faults = new ArrayList<>();
    for (Path jar : jars) {
      Path record =
          Path.of(words[1], String.valueOf(jar.getFileName()).replaceFirst("\\.jar$", ".txt"));
      Api api = Api.of(jar, jars);
      if (words[0].equals("renew")) {
        WholeFile.write(record, ApiText.write(api).getBytes(StandardCharsets.UTF_8));
        System.out.println("wrote " + record.toAbsolutePath());
      } else if (Files.exists(record)) {
        faults.addAll(VersionRules.faults(ApiText.read(record), api));
      } else {
        faults.add(record.toAbsolutePath() + " is missing; releng/renew-baseline writes it");
      }
    }
    faults.forEach(System.err::println);
    System.exit(faults.isEmpty() ? 0 : 1);
  }
}
