package io.gridrisk.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gridrisk restore}: fills a new data folder or an empty database from a backup. */
@Command(
    name = "restore",
    description = {
      "Fills a new data folder, or an empty database, from a backup.",
      "It overwrites nothing. The backup may be of this release or any earlier one."
    },
    sortOptions = false)
public final class RestoreCommand extends LauncherCommand {
  @Parameters(paramLabel = "FILE", description = "A file that `gridrisk backup` wrote.")
  private Path file = Path.of("");

  @Mixin private DatabaseOption database = new DatabaseOption();

  @Option(
      names = "--check",
      description = "Only checks that the file is whole, and that this release can restore it.")
  private boolean checkOnly;

  @Override
  int run() throws InterruptedException {
    try (BackupFile backup = BackupFile.open(file)) {
      Restoration restoration = new Restoration(backup);
      String summary = backup.manifest().summary();
      if (checkOnly) {
        System.out.println("%s is whole: %s.".formatted(file, summary));
      } else {
        database.create(restoration::into);
        System.out.println("Restored %s. %s".formatted(summary, database.nextStep()));
      }
      return 0;
    } catch (IOException | SQLException e) {
      System.err.println("Nothing was restored. " + e);
      return 1;
    }
  }
}
