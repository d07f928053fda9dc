package io.gridrisk.system.dashboard;

import io.gridrisk.system.SharedStack;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Gives each class of tests a browser of its own on the shared stack. */
abstract class OnPage {
  /** Holds the files to upload, and what the browser downloads. */
  @TempDir static Path folder;

  static Browser browser;
  static URI gateway;

  @BeforeAll
  static void openBrowser() {
    browser = new Browser(folder);
    gateway = SharedStack.gateway();
  }

  @AfterAll
  static void closeBrowser() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  static Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  /** Drops files on the list of models, and waits until they are stored. */
  static void upload(Path... files) {
    browser.open(gateway, "/");
    browser.drop(files);
    browser.find(".upload-report a");
  }

  /** Uploads a model and opens one of its tabs. */
  static void open(String id, String model, String view) throws IOException {
    upload(file(id + ".json", model));
    browser.open(gateway, "/models/" + id + "?view=" + view);
  }

  /** One property of each of these fields that is filled in, between commas. */
  static String filled(String fields, String property) {
    return browser.run(
        "return [...document.querySelectorAll('%s')].filter(f => f.value).map(f => f.%s).join()"
            .formatted(fields, property));
  }
}
