package graphstreams.outlier.surprise;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class LogarithmTest {
  @Test
  void agreesWithTheLibraryOverTheWholeRange() {
    Random random = new Random(1);
    for (int i = 0; i < 200_000; i++) {
      int exponent = i % 2 == 0 ? random.nextInt(5) - 2 : random.nextInt(2098) - 1074;
      double value = Math.scalb(1 + random.nextDouble(), exponent);
      double expected = StrictMath.log(value);
      assertEquals(expected, Logarithm.of(value), 5e-16 * Math.max(1, Math.abs(expected)));
    }
  }

  @Test
  void isExactWhereThereIsNothingToRound() {
    for (double value : new double[] {1, 0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertEquals(StrictMath.log(value), Logarithm.of(value));
    }
  }
}
