package io.gridrisk.formats;

import static io.gridrisk.formats.internal.SpreadsheetText.guard;
import static io.gridrisk.formats.internal.SpreadsheetText.unguard;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SpreadsheetTextTest {
  @Test
  void ordinaryTextIsLeftAlone() {
    for (String text : new String[] {"L-1", "a=b", "North; -5 kV", "'t Hof", "d'Água"}) {
      assertThat(guard(text)).isEqualTo(text);
      assertThat(unguard(text)).isEqualTo(text);
    }
  }

  @Test
  void noPieceStartsAFormulaAndAllReadsBack() {
    String letters = "=+-@＝';\"\t\n a";
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      String text =
          random
              .ints(random.nextInt(7), 0, letters.length())
              .mapToObj(at -> letters.substring(at, at + 1))
              .collect(Collectors.joining());
      assertThat(guard(text)).doesNotContainPattern("(^ *|[;\t\n]\"*)[=+@＝-]");
      assertThat(unguard(guard(text))).isEqualTo(text);
    }
  }
}
