package io.gridrisk.benchmarks;

import io.gridrisk.engine.Model;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the models to time. */
final class Inputs {
  private Inputs() {}

  /** Paths are relative to the repository's root. */
  static List<Model> read(String... paths) {
    List<InputFile> files = new ArrayList<>();
    for (String path : paths) {
      try {
        files.add(new InputFile(path, Files.readAllBytes(Path.of(path))));
      } catch (IOException e) {
        throw new UncheckedIOException("This benchmark needs " + path, e);
      }
    }
    return ModelReader.read(files).models();
  }
}
