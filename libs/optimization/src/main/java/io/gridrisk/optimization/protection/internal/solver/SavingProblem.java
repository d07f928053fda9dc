package io.gridrisk.optimization.protection.internal.solver;

import java.util.List;
import java.util.SortedMap;

/** Stage 2: the fast dials of a layout, which decide between fuse saving and fuse blowing. */
public record SavingProblem(
    List<Span> spans, SortedMap<Integer, Kind> devices, FastCurves curves, SavingRules rules) {}
