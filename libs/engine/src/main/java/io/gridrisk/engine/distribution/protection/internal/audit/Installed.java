package io.gridrisk.engine.distribution.protection.internal.audit;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.protection.FaultType;
import io.gridrisk.engine.distribution.protection.internal.curves.FuseLink;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A closed device at the start of a section, with its settings. */
public record Installed(
    String id,
    Device.Type type,
    @Nullable FuseLink link,
    @Nullable Relay phase,
    @Nullable Relay ground) {

  /** A recloser, or a breaker that does not reclose. */
  public static Installed relay(String id, Device.Type type, Relay phase, Relay ground) {
    return new Installed(id, type, null, phase, ground);
  }

  /** A fuse. */
  public static Installed fuse(String id, FuseLink link) {
    return new Installed(id, Device.Type.FUSE, link, null, null);
  }

  /** A switch or a sectionaliser. */
  public static Installed plain(String id, Device.Type type) {
    return new Installed(id, type, null, null, null);
  }

  boolean isFuse() {
    return type == Device.Type.FUSE;
  }

  boolean hasRelay() {
    return type == Device.Type.RECLOSER || type == Device.Type.BREAKER;
  }

  FuseLink fuseLink() {
    return Objects.requireNonNull(link);
  }

  Relay unit(FaultType fault) {
    return Objects.requireNonNull(fault == FaultType.PHASE ? phase : ground);
  }
}
