package io.gridrisk.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.sql.SQLException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code gridrisk backup}: writes all that is stored to one file. */
@Command(
    name = "backup",
    description = {
      "Writes all models, versions, results and settings to one file.",
      "GridRisk may be running or stopped."
    },
    sortOptions = false)
public final class BackupCommand extends LauncherCommand {
  @Parameters(paramLabel = "FILE", description = "The zip file to write. It must not exist yet.")
  private Path file = Path.of("");

  @Mixin private DatabaseOption database = new DatabaseOption();

  @Override
  int run() throws InterruptedException {
    try {
      System.out.println("Wrote %s: %s.".formatted(file, write().summary()));
      return 0;
    } catch (IOException | SQLException e) {
      System.err.println("No backup was written. " + e);
      return 1;
    }
  }

  /** The file gets its name only once it is on the disk and has been read back. */
  private Manifest write() throws IOException, SQLException, InterruptedException {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw LaunchException.usage(file + " exists, and is not overwritten. Give a new name.");
    }
    Path folder = Folders.parent(file);
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw LaunchException.usage(
          folder + " is no folder that you can write to. Make it, or give a file in another.");
    }
    Path draft = Files.createTempFile(folder, ".gridrisk-backup-", ".draft");
    draft.toFile().deleteOnExit();
    database.read(sql -> Dump.write(sql, draft));
    try (FileChannel written = FileChannel.open(draft);
        BackupFile backup = BackupFile.open(draft)) {
      written.force(true);
      Folders.publish(draft, file);
      return backup.manifest();
    }
  }
}
