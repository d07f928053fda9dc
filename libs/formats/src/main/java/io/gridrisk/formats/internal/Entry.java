package io.gridrisk.formats.internal;

/** A named value and where it stands. */
public record Entry(String name, Cell cell, Origin origin) {}
