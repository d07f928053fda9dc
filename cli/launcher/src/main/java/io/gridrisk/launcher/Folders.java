package io.gridrisk.launcher;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** File operations that the JDK lacks. */
final class Folders {
  private Folders() {}

  /** Creates a folder for its owner alone, unless it exists. */
  static Path createPrivate(Path folder) throws IOException {
    return Files.createDirectories(
        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
  }

  /** Replaces a file, for its owner alone, so that no reader or crash sees half of it. */
  static void writePrivate(Path file, String text) throws IOException {
    Path draft = draftOf(file);
    try (FileChannel channel =
        FileChannel.open(
            draft,
            Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))) {
      ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
      channel.force(true);
    }
    publish(draft, file);
  }

  /** A free name under which to make {@code target} before {@link #publish}. */
  static Path draftOf(Path target) throws IOException {
    Path draft = target.resolveSibling(target.getFileName() + ".draft");
    delete(draft);
    return draft;
  }

  /** Renames atomically and durably. */
  static void publish(Path draft, Path target) throws IOException {
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    try (FileChannel folder = FileChannel.open(parent(target))) {
      folder.force(true);
    }
  }

  static Path parent(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }

  /** Gives a tree's files a second name. Across file systems, copies them with their times. */
  static void linkOrCopy(Path from, Path to) throws IOException {
    for (Path source : walk(from)) {
      Path target = to.resolve(from.relativize(source));
      if (Files.isDirectory(source)) {
        Files.createDirectories(target);
        continue;
      }
      try {
        Files.createLink(target, source);
      } catch (FileSystemException | UnsupportedOperationException noLinks) {
        Files.copy(source, target);
        Files.setLastModifiedTime(target, Files.getLastModifiedTime(source));
      }
    }
  }

  /** Deletes a file or a tree, if it exists, without following links. */
  static void delete(Path tree) throws IOException {
    if (Files.exists(tree, LinkOption.NOFOLLOW_LINKS)) {
      for (Path path : walk(tree).stream().sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  /** Everything in a tree, in order of name, so each folder before its content. */
  static List<Path> walk(Path tree) throws IOException {
    try (Stream<Path> paths = Files.walk(tree)) {
      return paths.sorted().toList();
    }
  }

  /** Writes 192 random bits that only the owner can read, and returns them. */
  static String writeSecret(Path file) throws IOException {
    byte[] bits = new byte[24];
    new SecureRandom().nextBytes(bits);
    String secret = HexFormat.of().formatHex(bits);
    writePrivate(file, secret + "\n");
    return secret;
  }
}
