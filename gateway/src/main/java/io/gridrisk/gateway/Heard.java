package io.gridrisk.gateway;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A record of one of the partitions that the gateway follows.
 *
 * @param slot the partition's place in a {@link Position}
 * @param digest of its bytes, which a repeat shares
 * @param update null if there is nothing to tell
 */
record Heard(int slot, long offset, UUID digest, @Nullable Update update) {}
