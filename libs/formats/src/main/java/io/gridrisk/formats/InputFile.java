package io.gridrisk.formats;

/**
 * A file to read. The content is not copied.
 *
 * @param name as messages show it; CSV files whose names share a folder are one model's tables
 */
@SuppressWarnings("ArrayRecordComponent")
public record InputFile(String name, byte[] content) {
  /** The largest file that is read. */
  public static final int MAX_BYTES = 512 * 1024 * 1024;
}
