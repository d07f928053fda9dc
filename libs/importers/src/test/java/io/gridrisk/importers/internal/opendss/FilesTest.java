package io.gridrisk.importers.internal.opendss;

import static io.gridrisk.importers.Inputs.file;
import static io.gridrisk.importers.Inputs.refusal;
import static io.gridrisk.importers.Inputs.zip;
import static io.gridrisk.importers.internal.opendss.Scripts.SMALLEST;
import static io.gridrisk.importers.internal.opendss.Scripts.read;
import static io.gridrisk.importers.internal.opendss.Scripts.remark;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelReader;
import io.gridrisk.importers.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
  private static final String LINE = "New Line.X a b\n";

  @TempDir Path folder;

  @Test
  void theEntryOfAnArchiveIsTheScriptThatNoneNames() {
    Distribution model =
        read(
            zip(
                "c.zip",
                List.of(
                    file(
                        "Model/Master.dss",
                        SMALLEST
                            + "Redirect ..\\COMMON\\lines\nNew Loadshape.S mult=(file=shape.csv)"),
                    file("common/Lines.DSS", LINE),
                    file("Model/shape.csv", "1\n2\n"),
                    file("Model/My Fuses.dss", "New Fuse.F Line.X"),
                    file("run.dss", "Compile (model/master.dss)\nRedirect \"my fuses.dss\""))));
    assertThat(model.id()).isEqualTo("test");
    assertThat(model.devices()).extracting(Device::section).containsExactly("Line.X");
  }

  @Test
  void twoEntriesMustBuildDifferentCircuits() {
    assertThat(refusal(file("a.dss", SMALLEST), file("b.dss", SMALLEST)))
        .contains("a.dss, b.dss", "Choose one");
    assertThat(
            ModelReader.read(
                    List.of(
                        file("a.dss", SMALLEST), file("b.dss", SMALLEST.replace("Test", "Other"))))
                .models())
        .extracting(Model::id)
        .containsExactly("other", "test");
  }

  @Test
  void aScriptThatNothingLeadsToIsReported() {
    assertThat(
            ModelReader.read(
                    List.of(file("a.dss", SMALLEST), file("fuses.dss", "New Fuse.F Line.Head")))
                .warnings())
        .singleElement()
        .asString()
        .contains("not read: fuses.dss");
    assertThat(refusal(file("lines.dss", LINE))).contains("No file has a New Circuit");
  }

  @Test
  void aPathOfAnotherComputerIsFoundByItsEnd() {
    Distribution model =
        read(file("m.dss", SMALLEST + "Redirect C:\\Work\\lines.dss"), file("lines.dss", LINE));
    assertThat(model.sections()).hasSize(2);
    assertThat(remark(model, "foundByName")).contains("C:\\Work\\lines.dss");
  }

  @Test
  void anUploadNeverReachesTheDisk() throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.dss"), LINE);
    for (String commands :
        List.of(
            "Redirect " + outside,
            "Redirect " + "../".repeat(20) + outside,
            "CD " + folder + "\nCompile outside.dss",
            "Set DataPath=" + folder + "\nRedirect outside.dss")) {
      assertThat(refusal(zip("c.zip", List.of(file("m.dss", SMALLEST + commands)))))
          .contains("was not found");
    }
    assertThat(refusal(file(folder + "/m.dss", SMALLEST + "Redirect outside.dss")))
        .contains("was not found");
  }

  @Test
  void onDiskRedirectsAreFollowedInAnyLetterCase() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("Parts")).resolve("Lines.DSS"), LINE);
    InputFile master =
        file(Files.writeString(folder.resolve("m.dss"), SMALLEST + "Redirect parts\\LINES.dss"));
    List<InputFile> named = Redirects.follow(List.of(master), Inputs::file);
    assertThat(named).hasSize(1);
    assertThat(read(master, named.get(0)).sections()).hasSize(2);
  }

  @Test
  void cyclesDepthAndRepeatsAreLimited() {
    assertThat(refusal(file("a.dss", SMALLEST + "Redirect b.dss"), file("b.dss", "Redirect A.dss")))
        .contains("b.dss:1", "leads back to itself");
    assertThat(refusal(chain(40, 1))).contains("more than 32 deep");
    assertThat(refusal(chain(30, 2))).contains("so many times");
  }

  private static InputFile[] chain(int length, int repeats) {
    return IntStream.rangeClosed(0, length)
        .mapToObj(
            i ->
                file(
                    i + ".dss",
                    (i == 0 ? SMALLEST : "")
                        + ("Redirect " + (i + 1) + ".dss\n").repeat(i == length ? 0 : repeats)))
        .toArray(InputFile[]::new);
  }
}
