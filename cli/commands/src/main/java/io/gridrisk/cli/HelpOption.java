package io.gridrisk.cli;

import picocli.CommandLine.Option;

/** The option that every command has. */
final class HelpOption {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 100,
      description = "Shows this help.")
  boolean help;
}
