package io.gridrisk.formats.internal;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The constants of an enum, by the words that files use for them. */
final class Choices {
  private static final ClassValue<Choices> ALL =
      new ClassValue<>() {
        @Override
        protected Choices computeValue(Class<?> type) {
          return new Choices(type);
        }
      };

  private final Map<String, Object> constants = new HashMap<>();

  private Choices(Class<?> type) {
    for (Object constant : type.getEnumConstants()) {
      String word = Words.camelCase((Enum<?>) constant);
      constants.put(word, constant);
      constants.put(Words.key(word), constant);
      constants.put(Words.key(word).replace("iser", "izer"), constant);
    }
  }

  static Choices of(Class<?> type) {
    return ALL.get(type);
  }

  /** In any letter case and spacing, and in British or American spelling. */
  @Nullable Object named(String text) {
    Object exact = constants.get(text);
    return exact != null ? exact : constants.get(Words.key(text));
  }
}
