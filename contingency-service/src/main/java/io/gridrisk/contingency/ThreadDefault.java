package io.gridrisk.contingency;

import io.quarkus.runtime.annotations.StaticInitSafe;
import java.util.Set;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** Makes {@code worker.threads} the number of processors, unless WORKER_THREADS says otherwise. */
@StaticInitSafe
public final class ThreadDefault implements ConfigSource {
  private static final String NAME = "worker.threads";

  @Override
  public Set<String> getPropertyNames() {
    return Set.of(NAME);
  }

  @Override
  public @Nullable String getValue(String name) {
    return name.equals(NAME) ? Integer.toString(Runtime.getRuntime().availableProcessors()) : null;
  }

  @Override
  public String getName() {
    return "processors";
  }
}
