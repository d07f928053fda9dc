package io.gridrisk.formats.internal.confnod;

import io.gridrisk.engine.substation.ElementType;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** ConfNod's four classes of element. Each numbers its models for itself. */
enum ElementClass {
  BUS('B', "DMBA"),
  DISCONNECTOR('C', "DMCS"),
  BREAKER('D', "DMDJ"),
  TERMINAL('T', "DMTE");

  final char letter;
  final String mnemonic;

  ElementClass(char letter, String mnemonic) {
    this.letter = letter;
    this.mnemonic = mnemonic;
  }

  static ElementClass of(ElementType type) {
    return type.isTerminal() ? TERMINAL : valueOf(type.name());
  }

  static @Nullable ElementClass withLetter(char letter) {
    return Arrays.stream(values()).filter(c -> c.letter == letter).findFirst().orElse(null);
  }

  static @Nullable ElementClass withMnemonic(String word) {
    return Arrays.stream(values()).filter(c -> c.mnemonic.equals(word)).findFirst().orElse(null);
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The id of the failure model that has this number in this class. */
  String modelId(int number) {
    return word() + "-" + number;
  }
}
