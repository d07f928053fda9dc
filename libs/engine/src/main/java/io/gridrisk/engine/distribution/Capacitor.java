package io.gridrisk.engine.distribution;

/** A fixed three-phase bank. Only the protection study reads it. */
public record Capacitor(String id, String node, double kvar) {}
