package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The table of docs/limits.md, held against the sources. */
class LimitsPageTest {
  private static final Pattern CONSTANT = Pattern.compile(" ([\\w/]+)\\.([A-Z_]+)(?= )");
  private static final Pattern SETTING =
      Pattern.compile("@WithDefault\\(\"(\\d+)\"\\)\\s+int (max\\w+)");
  private static final Pattern QUANTITY = Pattern.compile("(\\d[\\d,]*)( [MG]B)?");

  private final List<String> rows =
      Repository.read(Repository.ROOT.resolve("docs/limits.md"))
          .lines()
          .filter(line -> line.startsWith("| "))
          .toList();
  private final List<Path> sources = new ArrayList<>();

  LimitsPageTest() throws IOException {
    for (String folder : List.of("libs", "gateway", "topology-service", "indices-service")) {
      try (Stream<Path> files = Files.walk(Repository.ROOT.resolve(folder))) {
        files.filter(file -> file.toString().contains("/src/main/java/")).forEach(sources::add);
      }
    }
  }

  @Test
  void everyNamedConstantHasItsValueInItsRow() {
    int checked = 0;
    for (String row : rows) {
      for (MatchResult name : CONSTANT.matcher(row).results().toList()) {
        assertThat(quantities(row))
            .as(name.group())
            .contains(valueOf(name.group(1), name.group(2)));
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(50);
  }

  @Test
  void everySettingOfALimitHasARowWithItsDefault() {
    List<MatchResult> settings =
        SETTING.matcher(source("internal/Settings", "@ConfigMapping")).results().toList();

    assertThat(settings).isNotEmpty();
    for (MatchResult setting : settings) {
      String name = setting.group(2).replaceAll("[A-Z]", "_$0").toUpperCase(Locale.ROOT);
      assertThat(rows)
          .filteredOn(row -> row.contains("`GRIDRISK_" + name + "`"))
          .as(name)
          .singleElement()
          .matches(row -> quantities(row).contains(Long.valueOf(setting.group(1))));
    }
  }

  /** The numbers in a row's value, and those in MB or GB also as bytes. */
  private static List<Long> quantities(String row) {
    List<Long> all = new ArrayList<>();
    for (MatchResult found : QUANTITY.matcher(row.split("\\|", -1)[2]).results().toList()) {
      long number = Long.parseLong(found.group(1).replace(",", ""));
      all.add(number);
      if (found.group(2) != null) {
        all.add(number << (found.group(2).equals(" MB") ? 20 : 30));
      }
    }
    return all;
  }

  /** Works out a constant that is written as a product or a shift of numbers. */
  private long valueOf(String type, String name) {
    Matcher definition =
        Pattern.compile(" " + name + " = ([^;]+);").matcher(source(type, " " + name + " = "));
    assertThat(definition.find()).isTrue();
    String[] terms = definition.group(1).replaceAll("[_L]", "").split(" ", -1);
    long value = (long) Double.parseDouble(terms[0]);
    for (int i = 1; i < terms.length; i += 2) {
      long operand = Long.parseLong(terms[i + 1]);
      value = terms[i].equals("<<") ? value << operand : value * operand;
    }
    return value;
  }

  private String source(String type, String holding) {
    List<String> found =
        sources.stream()
            .filter(file -> file.endsWith(type + ".java"))
            .map(Repository::read)
            .filter(text -> text.contains(holding))
            .toList();
    assertThat(found.size()).as("files %s that hold%s", type, holding).isOne();
    return found.get(0);
  }
}
