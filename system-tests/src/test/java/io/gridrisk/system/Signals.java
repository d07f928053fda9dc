package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;

/** Signals to the processes of a test's own stack. */
public final class Signals {
  private Signals() {}

  public static void send(String name, long pid) throws IOException, InterruptedException {
    String command = "kill -s " + name + " " + pid;
    assertThat(new ProcessBuilder("sh", "-c", command).start().waitFor()).as(command).isZero();
  }
}
