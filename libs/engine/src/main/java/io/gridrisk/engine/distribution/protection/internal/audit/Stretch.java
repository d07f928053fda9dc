package io.gridrisk.engine.distribution.protection.internal.audit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A section, with room for a device at its start and its customers at its end. Sections are known
 * by their positions in a list, in which parents come first.
 *
 * @param parent negative for the first section of a feeder
 * @param switchingHours to work a device here
 * @param transferHours after a fault here, until what is transferred or islanded is back
 * @param mainLine whether it lies between the source and a tie
 * @param generator whether one is in service at its end
 * @param transfers the ways to supply it and all below it from elsewhere. Each lists the sets of
 *     sections that must all hold a recloser or switch, to split the load
 * @param head for the first section of a feeder
 */
public record Stretch(
    String id,
    int parent,
    int customers,
    double permanentPerYear,
    double temporaryPerYear,
    double repairHours,
    double switchingHours,
    double transferHours,
    double loadA,
    boolean mainLine,
    boolean generator,
    List<List<List<Integer>>> transfers,
    @Nullable Head head) {}
