package io.gridrisk.optimization.protection;

import io.gridrisk.optimization.protection.ProtectionResult.Case;
import io.gridrisk.optimization.protection.ProtectionResult.Unsolved;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one case found: a layout, or why there is none.
 *
 * @param level without its factors
 */
record ProtectionPartial(
    ProtectionResult.Level level,
    @Nullable Case solved,
    @Nullable Unsolved unsolved,
    List<String> warnings) {}
