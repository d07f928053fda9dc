package io.gridrisk.events.internal;

import java.time.Instant;
import java.util.UUID;

/** All that is stored of an API token. The token itself never leaves the gateway inward. */
public record ApiToken(
    UUID id,
    String sha256,
    String name,
    String role,
    Instant createdAt,
    String createdBy,
    Instant expiresAt) {}
