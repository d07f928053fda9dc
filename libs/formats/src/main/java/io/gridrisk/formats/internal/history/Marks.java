package io.gridrisk.formats.internal.history;

import io.gridrisk.engine.internal.history.Exclusion;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words and codes that mark a row as planned or excluded. */
final class Marks {
  private static final int MAX_REMEMBERED = 1000;
  private static final Set<String> YES = Set.of("yes", "y", "true", "sim", "s", "x", "verdadeiro");
  private static final Set<String> NO = Set.of("", "0", "no", "n", "false", "nao", "falso");
  private static final Set<String> NOT_EXCLUDED =
      Set.of("00", "none", "na", "null", "nenhum", "naohouveexpurgo", "semexpurgo");
  private static final List<String> PLANNED = List.of("programad", "planned", "scheduled");
  private static final List<String> UNPLANNED =
      List.of(
          "naoprogramad",
          "unplanned",
          "unscheduled",
          "notplanned",
          "forced",
          "fault",
          "acidental",
          "emergenc");

  /** Parts of ANEEL's texts. The first that is found decides. */
  private static final List<Map.Entry<String, Exclusion>> PHRASES =
      List.of(
          Map.entry("inadimpl", Exclusion.DISCONNECTION),
          Map.entry("suspensao", Exclusion.DISCONNECTION),
          Map.entry("interesseexclusivo", Exclusion.CUSTOMER_WORK),
          Map.entry("falhanainstalac", Exclusion.CUSTOMER_FAULT),
          Map.entry("falhanasinstalac", Exclusion.CUSTOMER_FAULT),
          Map.entry("emergencia", Exclusion.EMERGENCY),
          Map.entry("isepormeio", Exclusion.EMERGENCY),
          Map.entry("racionamento", Exclusion.RATIONING),
          Map.entry("diacritico", Exclusion.CRITICAL_DAY),
          Map.entry("aliviodecarga", Exclusion.LOAD_SHEDDING),
          Map.entry("deerac", Exclusion.LOAD_SHEDDING),
          Map.entry("origemexterna", Exclusion.EXTERNAL));

  private final Map<String, Optional<Exclusion>> exclusions = new HashMap<>();
  private final Map<String, Boolean> planned = new HashMap<>();

  /** The first text that said neither planned nor unplanned. */
  @Nullable String unknownType;

  @Nullable Exclusion exclusion(String text) {
    if (exclusions.size() > MAX_REMEMBERED) {
      exclusions.clear();
    }
    return exclusions.computeIfAbsent(text, Marks::findExclusion).orElse(null);
  }

  boolean isPlanned(String text) {
    if (planned.size() > MAX_REMEMBERED) {
      planned.clear();
    }
    return planned.computeIfAbsent(text, this::findPlanned);
  }

  private boolean findPlanned(String text) {
    String key = Field.key(text);
    if (YES.contains(key) || key.equals("1") || PLANNED.stream().anyMatch(key::startsWith)) {
      return true;
    }
    if (unknownType == null && !NO.contains(key) && UNPLANNED.stream().noneMatch(key::startsWith)) {
      unknownType = text;
    }
    return false;
  }

  private static Optional<Exclusion> findExclusion(String text) {
    String key = Field.key(text);
    double code = Numbers.parse(text, number -> number.contains(","));
    if (code == 0 || NO.contains(key) || NOT_EXCLUDED.contains(key)) {
      return Optional.empty();
    } else if (code >= 1 && code <= 8 && code % 1 == 0) {
      return Optional.of(List.of(Exclusion.values()).get((int) code - 1));
    } else if (YES.contains(key)) {
      return Optional.of(Exclusion.OTHER);
    } else if (key.equals("ise") || key.equals("erac")) {
      return Optional.of(key.equals("ise") ? Exclusion.EMERGENCY : Exclusion.LOAD_SHEDDING);
    }
    for (Exclusion reason : Exclusion.values()) {
      if (reason.optional() && Field.key(reason.id()).equals(key)) {
        return Optional.of(reason);
      }
    }
    for (Map.Entry<String, Exclusion> phrase : PHRASES) {
      if (key.contains(phrase.getKey())) {
        return Optional.of(phrase.getValue());
      }
    }
    throw new Refused(
        "The reason for exclusion is not known.",
        "Use ANEEL's codes 0 to 8 or its texts, or leave the column unread with --column exclusion=.",
        text);
  }
}
