package io.gridrisk.contingency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrisk.events.ShardKey;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A death is played by a copy of the folder as it is in the midst of a shard. */
class DeathsTest {
  private static final UUID STUDY = new UUID(1, 2);
  private static final ShardKey SHARD = new ShardKey(STUDY, 7);

  @TempDir Path root;

  private Path folder;

  @BeforeEach
  void startWithNoFolder() {
    folder = root.resolve("first");
  }

  @Test
  void refusesAShardAfterTheThirdDeathInItAndNoOther() throws IOException {
    for (int life = 0; life < 3; life++) {
      endMidway(deaths -> {});
    }
    Deaths deaths = new Deaths(folder);

    assertThatThrownBy(() -> deaths.guard(SHARD, () -> "ran"))
        .hasMessageContaining("died 3 times while it ran shard 7");
    assertThat(deaths.guard(new ShardKey(STUDY, 8), () -> "ran")).isEqualTo("ran");
  }

  @Test
  void aStopOnRequestIsNotCountedAndAShardThatEndsLeavesNothing() throws IOException {
    endMidway(deaths -> {});
    endMidway(deaths -> {});
    endMidway(Deaths::stopInOrder);
    endMidway(Deaths::stopInOrder);

    assertThat(new Deaths(folder).guard(SHARD, () -> "ran")).isEqualTo("ran");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void clearsTheCountOfAShardThatNeverCameBack() throws IOException {
    endMidway(deaths -> {});
    Files.setLastModifiedTime(folder.resolve(STUDY + "-7.deaths"), FileTime.fromMillis(0));

    new Deaths(folder);

    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void runsAShardThoughItCannotBeNoted() throws IOException {
    Deaths deaths = new Deaths(folder);
    Files.delete(folder);

    assertThat(deaths.guard(SHARD, () -> "ran")).isEqualTo("ran");
  }

  private void endMidway(Consumer<Deaths> lastAct) throws IOException {
    Deaths deaths = new Deaths(folder);
    folder =
        deaths.guard(
            SHARD,
            () -> {
              lastAct.accept(deaths);
              return copyOfFolder();
            });
  }

  private Path copyOfFolder() {
    try (Stream<Path> files = Files.list(folder)) {
      Path copy = Files.createTempDirectory(root, "life");
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
