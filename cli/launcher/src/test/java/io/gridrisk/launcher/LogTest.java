package io.gridrisk.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogTest {
  @Test
  void aLongLogIsShortenedWhileItsProcessGoesOnWriting(@TempDir Path folder) throws Exception {
    Log log = new Log(folder.resolve("a.log"));
    Process process =
        log.process(List.of("sh", "-c", "head -c 11000000 /dev/zero; read -r _; echo later"))
            .start();
    await().until(() -> Files.size(log.file()) == 11_000_000);

    log.trim();
    process.getOutputStream().close();
    process.waitFor();

    assertThat(folder.resolve("a.log.1")).hasSize(11_000_000);
    assertThat(log.file()).hasContent("later");
  }
}
