package io.gridrisk.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedFilesTest {
  private static final byte[] NOISE = "0919 -.,;\"\n{}[]:ETB(".getBytes(UTF_8);

  @ParameterizedTest
  @ValueSource(strings = {"y.json", "y/", "y.dat", "y.xlsx"})
  void everyOutcomeIsAValidModelOrARefusal(String name) {
    Random random = new Random(1);
    List<InputFile> sound = Fixtures.written(Fixtures.yard(), name);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      List<InputFile> files = new ArrayList<>(sound);
      int which = random.nextInt(files.size());
      byte[] bytes = files.get(which).content().clone();
      for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
        bytes[random.nextInt(bytes.length)] = NOISE[random.nextInt(NOISE.length)];
      }
      files.set(
          which,
          new InputFile(
              files.get(which).name(),
              trial % 10 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes));
      try {
        assertThat(ModelReader.read(files).models())
            .isNotEmpty()
            .flatExtracting(Model::problems)
            .noneMatch(p -> p.severity() == Problem.Severity.ERROR);
      } catch (BadInputException e) {
        assertThat(e.diagnostics())
            .isNotEmpty()
            .allMatch(d -> d.file() != null && !d.remedy().isEmpty());
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(100);
  }
}
