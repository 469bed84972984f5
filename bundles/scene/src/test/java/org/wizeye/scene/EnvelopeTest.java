package org.wizeye.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Value;

final class EnvelopeTest {
  private static Envelope.Key key(double argument, double value, Envelope.Span span) {
    return new Envelope.Key(argument, new Value.Vector(value, 2 * value, 0), span);
  }

  private static Envelope through(Envelope.Span span, double... pairs) {
    Envelope envelope = Envelope.of(key(pairs[0], pairs[1], span));
    for (int index = 2; index < pairs.length; index += 2) {
      envelope = envelope.with(key(pairs[index], pairs[index + 1], span));
    }
    return envelope;
  }

  @Test
  void stepsHoldAndLinesRise() {
    assertEquals(1, through(new Envelope.Step(), 4, 5, 0, 1).at(3.999, 0));
    assertEquals(5, through(new Envelope.Step(), 4, 5, 0, 1, 9, 0).at(4, 0));
    assertEquals(4, through(new Envelope.Linear(), 0, 1, 4, 5).at(1, 1));
  }

  @Test
  void theEvenSplineFollowsAParabolaBetweenItsInnerKeys() {
    Envelope squares = through(new Envelope.Tcb(0, 0, 0), 0, 0, 1, 1, 2, 4, 3, 9, 4, 16);
    assertEquals(1.3 * 1.3, squares.at(1.3, 0), 1e-12);
    assertEquals(2.9 * 2.9, squares.at(2.9, 0), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 1, 1",
    "1, 0, 0, 0, 0",
    "0, -1, 0, 1, 1",
    "0, 0, 1, 0.5, 0.5",
    "0, 0, -1, 1.5, 1.5",
    "0, 1, 0, 1.5, 0.5"
  })
  void tensionContinuityAndBiasSetTheSlopesAtAKey(
      double tension, double continuity, double bias, double in, double out) {
    // The spans rise by 0.5 and 1.5. At continuity -1 each side keeps its own span's slope.
    Envelope envelope = through(new Envelope.Tcb(tension, continuity, bias), 0, 0, 1, 0.5, 2, 2);
    assertEquals(continuity == -1 ? 0.5 : in, (0.5 - envelope.at(1 - 1e-7, 0)) / 1e-7, 1e-5);
    assertEquals(continuity == -1 ? 1.5 : out, (envelope.at(1 + 1e-7, 0) - 0.5) / 1e-7, 1e-5);
  }

  @Test
  void theSpeedDoesNotJumpBetweenUnevenSpans() {
    Envelope envelope = through(new Envelope.Tcb(0, 0, 0), 0, 0, 1, 3, 10, 4);
    assertEquals(3 - envelope.at(1 - 1e-7, 0), envelope.at(1 + 1e-7, 0) - 3, 1e-11);
  }

  @Test
  void aBezierSpanIsBernsteinsCubic() {
    Envelope envelope =
        through(
            new Envelope.Bezier(new Value.Vector(2, 0, 0), new Value.Vector(-1, 0, 0)),
            10,
            1,
            20,
            7);
    assertEquals(0.343 * 1 + 0.441 * 3 + 0.189 * 6 + 0.027 * 7, envelope.at(13, 0), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "CONSTANT, 1, 5",
    "RESET, 0, 0",
    "REPEAT, 4, 2",
    "OSCILLATE, 2, 4",
    "OFFSET, 0, 6",
    "LINEAR, 0, 6"
  })
  void behaviourBeyondTheKeys(Envelope.Beyond beyond, double before, double after) {
    Envelope envelope =
        new Envelope(through(new Envelope.Linear(), 2, 1, 6, 5).keys(), beyond, beyond);
    assertEquals(before, envelope.at(1, 0), 1e-12);
    assertEquals(after, envelope.at(7, 0), 1e-12);
  }

  @Test
  void keysOutOfOrderAreRefused() {
    List<Envelope.Key> keys =
        List.of(key(2, 0, new Envelope.Step()), key(2, 1, new Envelope.Step()));
    assertThrows(
        WizEyeException.class,
        () -> new Envelope(keys, Envelope.Beyond.CONSTANT, Envelope.Beyond.CONSTANT));
  }
}
