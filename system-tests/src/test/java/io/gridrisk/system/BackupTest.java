package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** {@code backup} and {@code restore} with no services, on a backup that fills every table. */
class BackupTest {
  private final Path backup;

  BackupTest() throws IOException {
    List<Release> releases = Release.all();
    backup = releases.get(releases.size() - 1).file("backup.zip");
  }

  @Test
  void aStoppedFolderGivesBackEveryRowAndIsNotOverwritten() throws IOException {
    Path data = Repository.scratch("stopped").resolve("new folder");
    Backups.run(Map.of(), "restore", backup, "--data", data);

    assertRefused("nothing is overwritten", "restore", backup, "--data", data);
    Path again = Backups.of(data);

    assertSameRows(again);
    assertRefused("is not overwritten", "backup", again, "--data", data);
  }

  @Test
  void aDatabaseOfOnesOwnGivesBackEveryRowAndGoesOnCounting() throws Exception {
    PostGis server = new PostGis();
    try {
      String url = "jdbc:postgresql://127.0.0.1:" + server.port + "/postgres";
      Map<String, String> account =
          Map.of(
              "QUARKUS_DATASOURCE_USERNAME", PostGis.USER,
              "QUARKUS_DATASOURCE_PASSWORD", server.password);
      // A fault in the last schema undoes the first, or the second attempt would be refused.
      Path unfit =
          Backups.changed(
              backup, "manifest.json", text -> text.replace("\"shards_done\"", "\"x\""));
      assertThat(Command.startWith(account, "restore", unfit, "--database", url).exitStatus())
          .isEqualTo(1);
      Backups.run(account, "restore", backup, "--database", url);

      assertSameRows(Backups.take(account, "--database", url));
      server.execute(
          """
          insert into topology.rejected_changes (model_id, origin, reason, changes) values ('', '', '', '');
          delete from indices.study;
          select 1 / (count(*) = 0)::int from indices.study_result
          """);
    } finally {
      server.stop();
    }
  }

  @Test
  void aSpoiledOrNewerBackupIsRefusedBeforeAnythingIsMade() throws IOException {
    byte[] bytes = Files.readAllBytes(backup);
    Path cut = Repository.scratch("backups").resolve("cut.zip");
    Files.write(cut, Arrays.copyOf(bytes, bytes.length - 100));
    Map<String, Path> refused =
        Map.of(
            "is cut short",
            cut,
            "topology/model_head.tsv does not match its checksum",
            Backups.changed(backup, "topology/model_head.tsv", text -> text.replace("fed", "fee")),
            "has the newer format 2",
            manifestWith("\"formatVersion\" : 1", "\"formatVersion\" : 2"),
            "lacks the migration V99__later.sql",
            manifestWith("V1__studies.sql", "V99__later.sql"),
            "made by another V2__changes.sql",
            manifestWith("V1__models.sql", "V2__changes.sql"));
    Path data = Repository.scratch("refused").resolve("data");

    refused.forEach((reason, file) -> assertRefused(reason, "restore", file, "--data", data));

    assertThat(data).doesNotExist();
  }

  private Path manifestWith(String text, String replacement) throws IOException {
    return Backups.changed(backup, "manifest.json", json -> json.replace(text, replacement));
  }

  private void assertSameRows(Path again) throws IOException {
    Map<String, List<String>> expected = Backups.tables(backup);
    Map<String, List<String>> actual = Backups.tables(again);
    assertThat(actual.keySet()).isEqualTo(expected.keySet());
    assertThat(actual.remove("indices/broker_seen"))
        .isNotEqualTo(expected.get("indices/broker_seen"));
    actual.forEach(
        (table, rows) -> assertThat(rows).as(table).isNotEmpty().isEqualTo(expected.get(table)));
  }

  private static void assertRefused(String reason, Object... arguments) {
    Command command = Command.start(arguments);
    assertThat(command.exitStatus()).as(command::stderr).isEqualTo(2);
    assertThat(command.stderr()).contains(reason);
  }
}
