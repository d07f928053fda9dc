package io.gridrisk.engine.internal.history;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds substations of one utility whose names look like two spellings of one name. */
final class Misspellings {
  /** Far above the substations of a country. Only the first so many are compared. */
  static final int MOST_SUBSTATIONS = 20_000;

  /** Shorter names are codes, which often differ in one letter. */
  private static final int LEAST_LETTERS = 5;

  private static final int MOST_LETTERS = 60;
  private static final Pattern MARKS = Pattern.compile("\\p{M}");
  private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d+");

  /** What tells North 2 from North 3, North I from North II, and North A from North B. */
  private static final Pattern NUMBERING = Pattern.compile("\\d+|[ivx]+|.");

  /** A substation as the records spell it. */
  record Name(String utility, String text) {}

  private static final class Use {
    final Set<String> feeders = new HashSet<>();
    long rows;
  }

  /** A name without case, accents or punctuation, and perhaps less one letter. */
  private record Outline(String utility, String letters, List<String> numbering) {}

  private final Map<Name, Use> uses = new HashMap<>();

  /** Counts rows. The feeder is null for those of a substation that was not selected. */
  void add(Name name, @Nullable String feeder, long rows) {
    if (!name.text().isEmpty() && (uses.size() < MOST_SUBSTATIONS || uses.containsKey(name))) {
      Use use = uses.computeIfAbsent(name, key -> new Use());
      use.rows += rows;
      if (feeder != null) {
        use.feeders.add(feeder);
      }
    }
  }

  /** Each doubtful name beside the commoner one that it resembles. */
  List<String> pairs() {
    List<Map.Entry<Name, Use>> commonestFirst = new ArrayList<>(uses.entrySet());
    commonestFirst.sort(
        Comparator.<Map.Entry<Name, Use>>comparingLong(entry -> -entry.getValue().rows)
            .thenComparing(entry -> entry.getKey().utility())
            .thenComparing(entry -> entry.getKey().text()));
    Map<Outline, Map.Entry<Name, Use>> seen = new HashMap<>();
    List<String> pairs = new ArrayList<>();
    for (Map.Entry<Name, Use> entry : commonestFirst) {
      List<Outline> outlines = outlines(entry.getKey());
      for (Outline outline : outlines) {
        Map.Entry<Name, Use> commoner = seen.get(outline);
        if (commoner != null && isDoubtful(entry, commoner)) {
          pairs.add(said(entry) + " beside " + said(commoner));
          break;
        }
      }
      outlines.forEach(outline -> seen.putIfAbsent(outline, entry));
    }
    return pairs;
  }

  /** Two real names may be a letter apart, but then each has its own feeders and many rows. */
  private static boolean isDoubtful(Map.Entry<Name, Use> rarer, Map.Entry<Name, Use> commoner) {
    Use one = rarer.getValue();
    Use other = commoner.getValue();
    if (one.feeders.isEmpty() || other.feeders.isEmpty()) {
      return one.feeders.isEmpty() != other.feeders.isEmpty();
    }
    return outline(rarer.getKey()).equals(outline(commoner.getKey()))
        || !Collections.disjoint(one.feeders, other.feeders)
        || 10 * one.rows <= other.rows;
  }

  /** Names that differ by one letter added, lost, changed or moved have an outline in common. */
  private static List<Outline> outlines(Name name) {
    Outline whole = outline(name);
    List<Outline> outlines = new ArrayList<>(List.of(whole));
    String letters = whole.letters();
    if (letters.length() >= LEAST_LETTERS && letters.length() <= MOST_LETTERS) {
      for (int i = 0; i < letters.length(); i++) {
        outlines.add(
            new Outline(
                name.utility(),
                letters.substring(0, i) + letters.substring(i + 1),
                whole.numbering()));
      }
    }
    return outlines;
  }

  private static Outline outline(Name name) {
    String plain =
        MARKS
            .matcher(Normalizer.normalize(name.text(), Normalizer.Form.NFD))
            .replaceAll("")
            .toLowerCase(Locale.ROOT);
    StringBuilder letters = new StringBuilder();
    List<String> numbering = new ArrayList<>();
    for (String word : WORD.matcher(plain).results().map(MatchResult::group).toList()) {
      if (NUMBERING.matcher(word).matches()) {
        numbering.add(word.replaceFirst("^0+", ""));
      } else {
        letters.append(word);
      }
    }
    return new Outline(name.utility(), letters.toString(), numbering);
  }

  private static String said(Map.Entry<Name, Use> entry) {
    return "\"" + entry.getKey().text() + "\" (" + Warnings.rows(entry.getValue().rows) + ")";
  }
}
