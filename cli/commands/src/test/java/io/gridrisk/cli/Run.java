package io.gridrisk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command line, in this process. */
final class Run {
  final int status;
  final byte[] bytes;
  final String out;
  final String err;

  Run(Object... args) {
    ByteArrayOutputStream results = new ByteArrayOutputStream();
    StringWriter messages = new StringWriter();
    status =
        Main.run(
            new Terminal(results, new PrintWriter(messages, true), false, false),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    bytes = results.toByteArray();
    out = results.toString(UTF_8);
    err = messages.toString();
  }

  static Run done(Object... args) {
    Run run = new Run(args);
    assertThat(run.status).as(run.err).isZero();
    return run;
  }

  /** The message of a run that must end as bad input, with no result and no stack trace. */
  static String refused(Object... args) {
    Run run = new Run(args);
    assertThat(run.status).as(run.err).isEqualTo(2);
    assertThat(run.out).isEmpty();
    assertThat(run.err).doesNotContain("Exception");
    return run.err;
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(bytes);
  }
}
