package io.gridrisk.cli.internal.report;

/** A drawing, which only a page shows. Its figures must also follow from the tables. */
public sealed interface Figure permits Chart, LogPlot, Plot {}
