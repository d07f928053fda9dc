package io.gridrisk.engine.distribution.risk.internal.money;

import io.gridrisk.engine.distribution.CustomerSet;
import io.gridrisk.engine.distribution.Defaults;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Load.VoltageLevel;
import io.gridrisk.engine.internal.DeclaredStudy;
import io.gridrisk.engine.internal.StudyInput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads and options for the tests of the rules. */
final class Cases {
  private Cases() {}

  /** With the monthly limits of the worked examples: DIC 7 h, FIC 4, DMIC 5 h. */
  static Load withLimits(VoltageLevel level, double charge) {
    return new Load(
        "a", "n", 1, null, null, null, null, null, null, null, level, null, charge, 7.0, 4.0, 5.0);
  }

  static Load fromTables(VoltageLevel level, boolean rural) {
    return new Load(
        "a", "n", 1, null, null, null, null, null, null, null, level, rural, 40.0, null, null,
        null);
  }

  static Load inSet(String id, @Nullable String set) {
    return new Load(id, "n", 100, 50.0, null, null, null, set, null, null);
  }

  static Money money(Load load, String options) {
    return money(List.of(load), List.of(), true, options);
  }

  static Money money(List<Load> loads, List<CustomerSet> sets, boolean byMonth, String options) {
    Map<String, String> given = new HashMap<>();
    for (String pair : options.isEmpty() ? new String[0] : options.split(" ", -1)) {
      given.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    var type =
        new DeclaredStudy<>(
            "risk",
            Distribution.KIND,
            Money.help(),
            Void.class,
            Void.class,
            (model, referenced, chosen) -> {
              throw new UnsupportedOperationException();
            });
    StudyInput input = new StudyInput(type, List.of(), given);
    Distribution model =
        Distribution.of("m", Defaults.switchingIn(1), List.of(), List.of(), List.of(), loads)
            .withSets(sets);
    Money money = new Money(input, model, byMonth);
    input.accept();
    return money;
  }
}
