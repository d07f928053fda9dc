package io.gridrisk.gateway;

import io.gridrisk.events.internal.Settings;
import io.gridrisk.events.internal.http.ProblemDocument;
import io.gridrisk.events.internal.http.ProblemException;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds request bodies to the stated limit. */
@Singleton
final class Uploads {
  private static final int MEGABYTE = 1024 * 1024;

  private final int maxMegabytes;

  Uploads(Settings settings) {
    this.maxMegabytes = settings.maxUploadMegabytes();
  }

  /** Reads a model, a list of changes or an import. */
  byte[] read(InputStream body) throws IOException {
    return read(body, maxMegabytes);
  }

  /** Reads a body, whether or not it declares its length. */
  static byte[] read(InputStream body, int megabytes) throws IOException {
    byte[] content = body.readNBytes(Math.multiplyExact(megabytes, MEGABYTE));
    if (body.read() >= 0) {
      throw new ProblemException(413, tooLarge(megabytes));
    }
    return content;
  }

  /** The refusal of a body that declares too great a length. */
  Optional<ProblemDocument> refusal(@Nullable String contentLength) {
    boolean over =
        contentLength != null && Long.parseLong(contentLength) > (long) maxMegabytes * MEGABYTE;
    return over ? Optional.of(ProblemDocument.of(413, tooLarge(maxMegabytes))) : Optional.empty();
  }

  private static String tooLarge(int megabytes) {
    return "The request is over the limit of " + megabytes + " MB. Send less at a time.";
  }
}
