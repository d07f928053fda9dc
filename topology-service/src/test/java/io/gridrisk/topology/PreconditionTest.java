package io.gridrisk.topology;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreconditionTest {
  // RFC 9110, section 13.1.1, for a model at version 3.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                   | false | true
          "3"      | true  | true
          3        | true  | true
          "2", "3" | true  | true
          *        | true  | true
          "2"      | true  | false
          "33"     | true  | false
          W/"3"    | true  | false
          *        | false | false
          "3"      | false | false
          """)
  void matchesOnlyTheNewestVersionOfAModelThatExists(
      String header, boolean exists, boolean allowed) {
    assertThat(new Precondition(header).allows(exists, 3)).isEqualTo(allowed);
  }
}
