package io.gridrisk.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnTest {
  @ParameterizedTest
  @CsvSource({
    "NUMBER, 12.3449, 12.34",
    "UPPER, 12.3401, 12.35",
    "LOWER, 12.3499, 12.34",
    "NUMBER, 123456.7, 123457",
    "NUMBER, 0.00001234, 1.234e-05",
    "NUMBER, 0.99999987654, 0.9999998765",
    "UPPER, Infinity, unbounded",
    "PROBABILITY, 0, 0",
    "PROBABILITY_UPPER, 0.0123401, 1.235e-02",
    "ELASTICITY, -0.0001, 0.000"
  })
  void boundsAreRoundedOutwards(Column.Style style, double value, String shown) {
    assertThat(new Column("", "", style).show(value)).isEqualTo(shown);
  }
}
