package io.gridrisk.formats;

/** A file to write. The content is not copied. */
@SuppressWarnings("ArrayRecordComponent")
public record OutputFile(String name, byte[] content) {}
