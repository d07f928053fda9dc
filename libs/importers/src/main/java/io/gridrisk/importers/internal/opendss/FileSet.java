package io.gridrisk.importers.internal.opendss;

import io.gridrisk.formats.InputFile;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The files that a script can name. Paths have either kind of slash, and any letter case. */
interface FileSet {
  /** The files at a normalised path, those in the very same letter case alone if there are any. */
  List<InputFile> at(String path);

  /** Counts a file's bytes against the limit on what all scripts may read, repeats included. */
  void charge(InputFile file);

  /** A path from a folder, with forward slashes and with no dots but leading ones. */
  static String resolve(String folder, String path) {
    boolean absolute = path.matches("(?s)([A-Za-z]:|[/\\\\]).*");
    String whole = (absolute || folder.isEmpty() ? path : folder + "/" + path).replace('\\', '/');
    Deque<String> parts = new ArrayDeque<>();
    for (String part : whole.split("/", -1)) {
      if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
        parts.removeLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return (whole.startsWith("/") ? "/" : "") + String.join("/", parts);
  }

  static String pathOf(InputFile file) {
    return resolve("", file.name());
  }

  static String lastPart(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
