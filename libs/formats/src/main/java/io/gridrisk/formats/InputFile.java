package io.gridrisk.formats;

/**
 * A file to read. The content is not copied.
 *
 * @param name as messages show it; CSV files whose names share a folder are one model's tables
 */
@SuppressWarnings("ArrayRecordComponent")
public record InputFile(String name, byte[] content) {
  /** The largest file that is read, unless it is a GIS database. */
  public static final int MAX_BYTES = 512 * 1024 * 1024;

  /** The largest file of this name that is read. Little of a GIS database ends up in the model. */
  public static int maxBytes(String name) {
    return name.matches("(?is).*\\.(gpkg|gdbtable|dbf|zip)") ? 2000 * 1024 * 1024 : MAX_BYTES;
  }
}
