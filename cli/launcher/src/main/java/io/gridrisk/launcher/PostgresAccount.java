package io.gridrisk.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Whom PostgreSQL runs as, since it refuses to run as root. */
enum PostgresAccount {
  /** The user who ran the launcher. */
  CALLER(List.of()),
  /** Root without its privileges, in a user namespace. It reaches any folder that root owns. */
  NAMESPACE(List.of("unshare", "--user")),
  /** For root where there are no user namespaces, as in most containers. */
  NOBODY(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));

  private static final int NOBODY_UID = 65_534;

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  private final List<String> prefix;

  PostgresAccount(List<String> prefix) {
    this.prefix = prefix;
  }

  static PostgresAccount choose(DataDirectory data) throws IOException, InterruptedException {
    // This process made that folder, so its owner is the caller.
    if (!Files.getAttribute(data.jars(), "unix:uid").equals(0)) {
      return CALLER;
    }
    for (PostgresAccount account : List.of(NAMESPACE, NOBODY)) {
      boolean usable =
          Files.exists(data.database())
              ? account.passes("-w", data.database())
              : account.passes("-x", data.programs());
      if (usable) {
        return account;
      }
    }
    throw LaunchException.failure(
        ("PostgreSQL does not run as root, and cannot reach %s without root's privileges."
                + " Run `gridrisk up` as the user who owns that folder, or give --data a folder"
                + " that others may enter.")
            .formatted(data.path()));
  }

  List<String> command(Path program, String... arguments) {
    return Stream.of(prefix, List.of(program.toString()), List.of(arguments))
        .flatMap(List::stream)
        .toList();
  }

  /** Makes this account the owner of a file that the launcher made. */
  void give(Path file) throws IOException {
    if (this == NOBODY) {
      Files.setAttribute(file, "unix:uid", NOBODY_UID);
    }
  }

  private boolean passes(String test, Path file) throws InterruptedException {
    try {
      return new ProcessBuilder(command(Path.of("test"), test, file.toString()))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException toolMissing) {
      return false;
    }
  }
}
