package io.gridrisk.optimization.composite;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one shard found.
 *
 * @param lessons of a pilot shard, whose moments are not used
 * @param years each simulated year's {@link Observation#system}, for the main case
 * @param substations given by the study's first shard only
 */
record CompositePartial(
    Case.Treatment treatment,
    int round,
    Moments moments,
    long linearProgrammes,
    @Nullable Lessons lessons,
    List<double[]> years,
    List<CompositeResult.SubstationUsed> substations) {}
