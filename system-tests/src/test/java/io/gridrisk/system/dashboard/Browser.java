package io.gridrisk.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.awaitility.Awaitility;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** The headless Chromium on the PATH. Nothing is downloaded. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final ChromeDriver driver;

  Browser(Path downloads) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
            .setExperimentalOption(
                "prefs", Map.of("download.default_directory", downloads.toString()))
            .addArguments(
                "--headless",
                "--window-size=1440,1000",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-extensions",
                // Processes for the browser's own toolbar, which are half the cost of a start.
                "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,"
                    + "InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI,"
                    + "SpareRendererForSitePerProcess");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  private static File onPath(String... names) {
    for (String name : names) {
      for (String folder : System.getenv("PATH").split(File.pathSeparator, -1)) {
        File file = new File(folder, name);
        if (file.canExecute()) {
          return file;
        }
      }
    }
    String reason = "The browser tests need " + names[0] + " on the PATH";
    return "true".equals(System.getenv("CI")) ? fail(reason) : abort(reason);
  }

  /** Loads a view afresh, and waits until it follows the gateway's events. */
  void open(URI site, String route) {
    visit(site, route);
    awaitText(".connection", "Live");
  }

  void visit(URI site, String route) {
    driver.get("about:blank");
    driver.get(site + "/#" + route);
  }

  String route() {
    return URI.create(driver.getCurrentUrl()).getRawFragment();
  }

  WebElement find(String selector) {
    await(selector, found -> assertThat(found).as(selector).isNotEmpty());
    return driver.findElement(By.cssSelector(selector));
  }

  /** Replaces what a field holds. */
  void type(String selector, String text) {
    WebElement field = find(selector);
    field.clear();
    field.sendKeys(text);
  }

  /** Answers yes to the question that the page has asked. */
  void confirm() {
    driver.switchTo().alert().accept();
  }

  /** Presses keys wherever the focus is. */
  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  WebElement focused() {
    return driver.switchTo().activeElement();
  }

  /** The text of each match, read in one step so that the page cannot change in between. */
  List<String> texts(String selector) {
    return read(selector, "found.textContent.replace(/\\s+/g, ' ').trim()");
  }

  /** The ids of the diagram's elements that match. */
  List<String> elements(String selector) {
    return read("[data-element]" + selector, "found.dataset.element");
  }

  void await(String selector, Consumer<List<String>> check) {
    until(() -> check.accept(texts(selector)));
  }

  void awaitText(String selector, String... expected) {
    await(selector, found -> assertThat(found).as(selector).isEqualTo(Arrays.asList(expected)));
  }

  static void until(Runnable check) {
    Awaitility.await()
        .atMost(PATIENCE)
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(50))
        .pollInSameThread()
        .untilAsserted(check::run);
  }

  /** Drags files from disk onto the page, through the browser's own handling of input. */
  void drop(Path... files) {
    List<String> paths = Arrays.stream(files).map(Path::toString).toList();
    Map<String, Object> data = Map.of("items", List.of(), "files", paths, "dragOperationsMask", 1);
    for (String type : List.of("dragEnter", "dragOver", "drop")) {
      driver.executeCdpCommand(
          "Input.dispatchDragEvent", Map.of("type", type, "x", 400, "y", 300, "data", data));
    }
  }

  /** What a script returns, or resolves to. */
  String run(String script) {
    return String.valueOf(driver.executeScript(script));
  }

  private List<String> read(String selector, String expression) {
    String script = "return [...document.querySelectorAll(arguments[0])].map(found => %s)";
    return ((List<?>) driver.executeScript(script.replace("%s", expression), selector))
        .stream().map(String::valueOf).toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
