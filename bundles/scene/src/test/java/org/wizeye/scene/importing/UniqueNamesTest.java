package org.wizeye.scene.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UniqueNamesTest {
  @Test
  void numbersRepeatsPastNamesThatAreTaken() {
    UniqueNames names = new UniqueNames();
    assertEquals(
        List.of("a.2", "a", "a.3", "a.3.2", "a.4"),
        Stream.of("a.2", "a", "a", "a.3", "a").map(names::claim).toList());
  }
}
