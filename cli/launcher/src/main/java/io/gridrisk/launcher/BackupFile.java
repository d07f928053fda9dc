package io.gridrisk.launcher;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A backup that has been read through and found whole. */
record BackupFile(ZipFile zip, Manifest manifest) implements AutoCloseable {
  private static final int MAX_MANIFEST_BYTES = 4 << 20;
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);

  static BackupFile open(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw LaunchException.usage(
          file + " is no file that you can read. Give one that `gridrisk backup` wrote.");
    }
    ZipFile zip;
    try {
      zip = new ZipFile(file.toFile());
    } catch (ZipException | EOFException e) {
      throw LaunchException.usage(
          file + " is cut short, or is no backup. Copy it again, or use another backup.");
    }
    try {
      BackupFile backup = new BackupFile(zip, manifest(zip, file));
      backup.verify();
      return backup;
    } catch (ZipException | EOFException | JsonProcessingException e) {
      zip.close();
      throw LaunchException.usage(
          "%s is damaged: %s. Copy it again, or use another backup."
              .formatted(file, String.valueOf(e.getMessage()).lines().findFirst().orElse("")));
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  InputStream rows(Manifest.Schema schema, Manifest.Table table) throws IOException {
    ZipEntry entry = zip.getEntry(schema.entry(table.name()));
    if (entry == null) {
      throw new ZipException(schema.entry(table.name()) + " is missing");
    }
    return zip.getInputStream(entry);
  }

  private static Manifest manifest(ZipFile zip, Path file) throws IOException {
    ZipEntry entry = zip.getEntry(Manifest.ENTRY);
    if (entry == null) {
      throw LaunchException.usage(
          "%s has no %s, so it is no backup. Give a file that `gridrisk backup` wrote."
              .formatted(file, Manifest.ENTRY));
    }
    byte[] bytes;
    try (InputStream content = zip.getInputStream(entry)) {
      bytes = content.readNBytes(MAX_MANIFEST_BYTES);
    }
    // ZipFile does not check this by itself.
    CRC32 crc = new CRC32();
    crc.update(bytes);
    if (crc.getValue() != entry.getCrc()) {
      throw new ZipException(Manifest.ENTRY + " does not match its checksum");
    }
    JsonNode tree = JSON.readTree(bytes);
    if (tree.path("formatVersion").asInt() > Manifest.FORMAT_VERSION) {
      throw LaunchException.usage(
          "%s has the newer format %d. Restore it with GridRisk %s or later."
              .formatted(file, tree.path("formatVersion").asInt(), tree.path("release").asText()));
    }
    if (tree.path("schemas").isEmpty()) {
      throw new ZipException(Manifest.ENTRY + " lists no schemas");
    }
    return JSON.treeToValue(tree, Manifest.class);
  }

  private void verify() throws IOException {
    for (Manifest.Schema schema : manifest.schemas()) {
      for (Manifest.Table table : schema.tables()) {
        MessageDigest digest = sha256();
        try (InputStream rows = new DigestInputStream(rows(schema, table), digest)) {
          rows.transferTo(OutputStream.nullOutputStream());
        }
        if (!HexFormat.of().formatHex(digest.digest()).equals(table.sha256())) {
          throw new ZipException(schema.entry(table.name()) + " does not match its checksum");
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
