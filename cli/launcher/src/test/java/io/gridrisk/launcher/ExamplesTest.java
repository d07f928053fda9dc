package io.gridrisk.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
  @TempDir Path folder;

  @Test
  void takesTheModelsOfEveryFolderButNoStudyAndNoneThatIsStored() throws Exception {
    Path grid = write("grids/rbts.json", "{\"kind\": \"grid\", \"id\": \"rbts\"}");
    Path fresh = write("substations/angra.json", "{\"kind\": \"substation\", \"id\": \"angra\"}");
    write("substations/xingo.json", "{\"kind\": \"substation\", \"id\": \"xingo\"}");
    write("studies/angra.json", "{\"type\": \"nodal\", \"model\": \"angra\"}");
    write("README.md", "# Examples");

    assertThat(Examples.modelFiles(folder, Set.of("xingo"))).containsExactly(grid, fresh);
  }

  @Test
  void namesAFileThatIsNotJson() throws Exception {
    write("torn.json", "{\"kind\": ");

    assertThatIOException()
        .isThrownBy(() -> Examples.modelFiles(folder, Set.of()))
        .withMessageContaining("torn.json");
  }

  private Path write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), content);
  }
}
