package io.gridrisk.importers.internal.opendss;

import io.gridrisk.formats.InputFile;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The files of one reading. Nothing else can be reached, since no disk is ever asked. */
final class GivenFiles implements FileSet {
  private final Map<String, List<InputFile>> byPath;
  private final Allowance allowance = new Allowance();

  GivenFiles(List<InputFile> files) {
    byPath = files.stream().collect(Collectors.groupingBy(file -> key(FileSet.pathOf(file))));
  }

  @Override
  public List<InputFile> at(String path) {
    List<InputFile> alike = byPath.getOrDefault(key(path), List.of());
    List<InputFile> exact =
        alike.stream().filter(file -> FileSet.pathOf(file).equals(path)).toList();
    return exact.isEmpty() ? alike : exact;
  }

  @Override
  public void charge(InputFile file) {
    allowance.charge(file);
  }

  private static String key(String path) {
    return Normalizer.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
