package io.gridrisk.importers.internal.opendss;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.InputFile;
import java.util.HashSet;
import java.util.Set;

/** Stops scripts that name each other so often that reading them would never end. */
final class Allowance {
  private static final long SPARE_BYTES = 64 << 20;
  private static final int TIMES_EACH_FILE = 10;
  private static final int LEAST_BYTES = 1024;

  private final Set<InputFile> seen = new HashSet<>();
  private long leftBytes = SPARE_BYTES;

  void charge(InputFile file) {
    long bytes = Math.max(LEAST_BYTES, file.content().length);
    leftBytes += (seen.add(file) ? TIMES_EACH_FILE * bytes : 0) - bytes;
    if (leftBytes < 0) {
      throw new BadInputException(
          file.name(),
          "The scripts read the same files so many times that the repeats pass "
              + (SPARE_BYTES >> 20)
              + " MB.",
          "Give one script that builds the circuit once.");
    }
  }
}
