package io.gridrisk.formats.internal;

import java.util.Locale;

/** The parts of a file's name, with either kind of slash. */
public final class FileNames {
  private static final int MAX_ID_CHARACTERS = 90;

  private FileNames() {}

  /** All before the last slash, or nothing. */
  public static String folder(String name) {
    return name.substring(0, Math.max(0, lastSlash(name)));
  }

  /** The last part without its extension. */
  public static String stem(String name) {
    return name.substring(lastSlash(name) + 1).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** The extension in lower case, without its dot. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot > lastSlash(name) ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }

  /** A model id made from the stem, with room left for a suffix. */
  public static String modelId(String name) {
    String id =
        Words.unaccented(stem(name))
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9._]+", "-")
            .replaceAll("^[._-]+|-+$", "");
    return id.isEmpty() ? "model" : id.substring(0, Math.min(id.length(), MAX_ID_CHARACTERS));
  }

  private static int lastSlash(String name) {
    return Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
  }
}
