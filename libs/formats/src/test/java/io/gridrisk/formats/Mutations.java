package io.gridrisk.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;

/**
 * Gives a parser seeded, damaged copies of sound files. Each must be taken or refused clearly, and
 * may neither hang nor take much memory. The files of a failed trial stay in target/mutations.
 */
public final class Mutations {
  private static final int TRIALS = Integer.getInteger("gridrisk.mutations", 40);
  private static final long SEED = Long.getLong("gridrisk.mutations.seed", 1);
  private static final int HANG_SECONDS = 60;
  private static final long MOST_ALLOCATED_BYTES = 256 << 20;
  private static final int LONGEST_MESSAGE = 3_000;
  private static final Pattern JAVA =
      Pattern.compile(
          "[a-z]Exception\\b|\\bjava\\.[a-z]+\\.|io\\.gridrisk\\.\\w+\\.[A-Z]|com\\.faster");

  private Mutations() {}

  /** Reads files, or throws {@link BadInputException}. */
  @FunctionalInterface
  public interface Parser {
    void read(List<InputFile> files) throws IOException;
  }

  /** The parser of models. What it takes must be valid, and readable once stored. */
  public static void readModels(List<InputFile> files) {
    List<Model> models = ModelReader.read(files).models();
    assertThat(models).isNotEmpty();
    models.forEach(Mutations::assertSound);
  }

  public static void assertSound(Model model) {
    assertThat(model.problems()).noneMatch(p -> p.severity() == Problem.Severity.ERROR);
    try {
      ModelJson.read(new InputFile("stored.json", ModelJson.write(model)));
    } catch (BadInputException e) {
      throw new AssertionError("The model cannot be read once stored: " + e.getMessage(), e);
    }
  }

  /** Runs the trials, and prints their counts. */
  public static void run(String name, List<InputFile> sound, Parser parser) throws Exception {
    parser.read(sound);
    Map<String, String> failures = new LinkedHashMap<>();
    int taken = 0;
    int refused = 0;
    int placed = 0;
    Random random = new Random(SEED);
    ExecutorService thread = Executors.newSingleThreadExecutor(Mutations::daemon);
    try {
      for (int trial = 0; trial < TRIALS; trial++) {
        List<InputFile> files = damaged(sound, random);
        try {
          List<Diagnostic> errors =
              thread.submit(() -> errors(parser, files)).get(HANG_SECONDS, TimeUnit.SECONDS);
          taken += errors.isEmpty() ? 1 : 0;
          refused += errors.isEmpty() ? 0 : 1;
          placed += errors.stream().anyMatch(e -> e.line() != null || e.place() != null) ? 1 : 0;
        } catch (ExecutionException e) {
          String sort = sortOf(e.getCause());
          if (!failures.containsKey(sort)) {
            failures.put(sort, keep(name, trial, files) + ": " + brief(e.getCause()) + sort);
          }
        } catch (TimeoutException e) {
          throw new AssertionError("The parser hangs on " + keep(name, trial, files), e);
        }
      }
    } finally {
      thread.shutdownNow();
    }
    System.out.printf(
        "Mutations of %s: %d taken, %d refused (%d with a line or place), %d failed%n",
        name, taken, refused, placed, TRIALS - taken - refused);
    assertThat(String.join("\n", failures.values())).isEmpty();
    assertThat(refused).as("refusals").isGreaterThan(TRIALS / 50);
  }

  private static List<InputFile> damaged(List<InputFile> sound, Random random) throws IOException {
    List<InputFile> files = new ArrayList<>(sound);
    int which = random.nextInt(files.size());
    InputFile file = files.get(which);
    files.set(which, new InputFile(file.name(), new Mutator(random).damage(file.content())));
    return files;
  }

  private static List<Diagnostic> errors(Parser parser, List<InputFile> files) throws IOException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    List<Diagnostic> errors = List.of();
    try {
      parser.read(files);
    } catch (BadInputException e) {
      errors = e.diagnostics().stream().filter(d -> d.severity().equals(Diagnostic.ERROR)).toList();
      assertThat(errors).isNotEmpty().first().matches(first -> first.file() != null, "has a file");
      errors.forEach(Mutations::assertClear);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before)
        .as("bytes allocated")
        .isLessThan(MOST_ALLOCATED_BYTES);
    return errors;
  }

  private static void assertClear(Diagnostic error) {
    if (error.cause().isBlank()
        || error.remedy().isBlank()
        || error.message().length() > LONGEST_MESSAGE
        || JAVA.matcher(error.message()).find()) {
      throw new UnclearError(error.message());
    }
  }

  private static final class UnclearError extends AssertionError {
    private static final long serialVersionUID = 1;

    UnclearError(String message) {
      super(message);
    }
  }

  /** Failures of one sort are reported once. */
  private static String sortOf(Throwable fault) {
    if (fault instanceof UnclearError) {
      String message = fault.getMessage();
      return "\n  ..."
          + message.substring(Math.max(0, message.length() - 40)).replaceAll("\\d", "");
    }
    return List.of(fault.getStackTrace()).stream()
        .filter(frame -> frame.getClassName().startsWith("io.gridrisk"))
        .limit(3)
        .map(frame -> "\n  at " + frame.getFileName() + ":" + frame.getLineNumber())
        .reduce("", String::concat);
  }

  private static String brief(Throwable fault) {
    String text = fault.toString().replaceAll("(.)\\1{20,}+", "$1$1$1...");
    return text.substring(0, Math.min(text.length(), 400));
  }

  private static Path keep(String name, int trial, List<InputFile> files) throws IOException {
    Path folder = Path.of("target", "mutations", name.replaceAll("\\W+", "-") + "-" + trial);
    for (InputFile file : files) {
      Path path = folder.resolve(file.name());
      Files.createDirectories(path.getParent());
      Files.write(path, file.content());
    }
    return folder;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    return thread;
  }
}
