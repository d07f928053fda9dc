package io.gridrisk.engine.distribution.internal;

import io.gridrisk.engine.Problem;
import io.gridrisk.engine.StudyType;
import io.gridrisk.engine.distribution.Defaults;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Policy;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.internal.NumericOption;
import io.gridrisk.engine.internal.StudyInput;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the network is operated: a study's options, or else the model's {@link Defaults}, or else
 * ours.
 *
 * @param transferHours null for the switching time
 * @param transferLimits null to apply them under {@code patrol} if the sources have voltages
 * @param given the names of the settings that the model or an option gave
 */
public record Settings(
    Policy policy,
    double switchingHours,
    double remoteSwitchingHours,
    @Nullable Double transferHours,
    double locationHours,
    double remoteLocationFraction,
    double patrolSpeedKmPerHour,
    double momentaryMinutes,
    @Nullable Boolean transferLimits,
    double minVoltagePu,
    double powerFactor,
    Defaults.DamageBasis damageBasis,
    Set<String> given) {

  static final double MAX_HOURS = 1_000;

  private static final Defaults NO_DEFAULTS =
      new Defaults(null, null, null, null, null, null, null, null, null, null, null, null);

  @SuppressWarnings("ImmutableEnumChecker")
  private enum Figure {
    SWITCHING(
        Defaults::switchingHours,
        new NumericOption("switchingHours", 1, 0, MAX_HOURS, "The time to work a device by hand.")),
    REMOTE(
        Defaults::remoteSwitchingHours,
        new NumericOption(
            "remoteSwitchingHours", 0.1, 0, MAX_HOURS, "The time to work a remote device.")),
    TRANSFER(
        Defaults::transferHours,
        new NumericOption(
            "transferHours", Double.NaN, 0, MAX_HOURS, "The time to close a tie by hand.")),
    LOCATION(
        Defaults::locationHours,
        new NumericOption(
            "locationHours",
            0,
            0,
            MAX_HOURS,
            "Under staged the location time; under patrol the crew's preparation.")),
    REMOTE_LOCATION(
        Defaults::remoteLocationFraction,
        new NumericOption(
            "remoteLocationFraction",
            0.3,
            0,
            1,
            "Under staged, what is left of the location time just below a remote switch.")),
    SPEED(
        Defaults::patrolSpeedKmPerHour,
        new NumericOption(
            "patrolSpeedKmPerHour", 10, 0.1, 1_000, "The crew's speed under patrol.")),
    MOMENTARY(
        Defaults::momentaryMinutes,
        new NumericOption(
            "momentaryMinutes",
            3,
            0.001,
            60,
            "A shorter interruption is momentary: 3 in Brazil, 5 in IEEE 1366.")),
    VOLTAGE(
        Defaults::minVoltagePu,
        new NumericOption(
            "minVoltagePu", 0.93, 0.5, 1.2, "The lowest voltage that a transfer may cause.")),
    POWER_FACTOR(
        Defaults::powerFactor,
        new NumericOption("powerFactor", 0.92, 0.1, 1, "Of a load that has none."));

    final NumericOption option;
    final Function<Defaults, @Nullable Double> field;

    Figure(Function<Defaults, @Nullable Double> field, NumericOption option) {
      this.field = field;
      this.option = option;
    }

    double read(Defaults defaults, StudyInput input, Set<String> given) {
      Double own = field.apply(defaults);
      if (own != null || input.has(option.key())) {
        given.add(option.key());
      }
      return input.number(
          option.key(), own == null ? option.fallback() : own, option.least(), option.most());
    }
  }

  /**
   * The options that every study of a distribution model takes. The model's defaults come first.
   */
  public static List<StudyType.Option> help() {
    List<StudyType.Option> help = new ArrayList<>();
    help.add(
        new StudyType.Option(
            "policy", "standard", "standard, patrol or staged: how the crew answers a fault."));
    for (Figure figure : Figure.values()) {
      NumericOption option = figure.option;
      help.add(
          figure == Figure.TRANSFER
              ? new StudyType.Option(option.key(), "switchingHours", option.help())
              : option.described());
    }
    help.add(
        new StudyType.Option(
            "transferLimits",
            "true under patrol",
            "Whether voltage and ampacity limit the transfers."));
    help.add(
        new StudyType.Option(
            "damageBasis",
            "average",
            "average or peak: the demand that damage costs are per kW of."));
    return help;
  }

  /** Notes bad options in the input. */
  public static Settings read(Distribution model, StudyInput input) {
    Defaults defaults = Objects.requireNonNullElse(model.defaults(), NO_DEFAULTS);
    Set<String> given = new HashSet<>();
    double switching = Figure.SWITCHING.read(defaults, input, given);
    double transfer = Figure.TRANSFER.read(defaults, input, given);
    Boolean limits = defaults.transferLimits();
    if (input.has("transferLimits")) {
      limits = input.choice("transferLimits", "true", "false").equals("true");
    }
    return new Settings(
        input.has("policy")
            ? Policy.valueOf(
                input.choice("policy", "standard", "patrol", "staged").toUpperCase(Locale.ROOT))
            : Objects.requireNonNullElse(defaults.policy(), Policy.STANDARD),
        switching,
        Figure.REMOTE.read(defaults, input, given),
        Double.isNaN(transfer) ? null : transfer,
        Figure.LOCATION.read(defaults, input, given),
        Figure.REMOTE_LOCATION.read(defaults, input, given),
        Figure.SPEED.read(defaults, input, given),
        Figure.MOMENTARY.read(defaults, input, given),
        limits,
        Figure.VOLTAGE.read(defaults, input, given),
        Figure.POWER_FACTOR.read(defaults, input, given),
        input.has("damageBasis")
            ? Defaults.DamageBasis.valueOf(
                input.choice("damageBasis", "average", "peak").toUpperCase(Locale.ROOT))
            : Objects.requireNonNullElse(defaults.damageBasis(), Defaults.DamageBasis.AVERAGE),
        given);
  }

  static void check(Distribution model, Complaints complaints) {
    for (Figure figure : Figure.values()) {
      Double value = figure.field.apply(Objects.requireNonNullElse(model.defaults(), NO_DEFAULTS));
      NumericOption option = figure.option;
      if (value != null && !(value >= option.least() && value <= option.most())) {
        complaints.add(
            Problem.error(
                "The default " + option.key() + " is " + Complaints.number(value) + ".",
                "Give a number from "
                    + Complaints.number(option.least())
                    + " to "
                    + Complaints.number(option.most())
                    + "."));
      }
    }
  }

  /** Whether transfers in this model are limited. */
  public boolean limitsTransfers(Distribution model) {
    return limitsTransfers(transferLimits, policy, model.sources());
  }

  /** The same, in a study with no options. */
  static boolean limitsTransfers(@Nullable Defaults defaults, List<Source> sources) {
    return defaults != null
        && limitsTransfers(defaults.transferLimits(), defaults.policy(), sources);
  }

  private static boolean limitsTransfers(
      @Nullable Boolean chosen, @Nullable Policy policy, List<Source> sources) {
    return chosen != null
        ? chosen
        : policy == Policy.PATROL
            && sources.stream().anyMatch(source -> source.nominalKv() != null);
  }

  /** The defaults under which a study with no options has these settings. */
  public Defaults asDefaults() {
    return new Defaults(
        policy,
        ifGiven(Figure.SWITCHING, switchingHours),
        ifGiven(Figure.REMOTE, remoteSwitchingHours),
        transferHours,
        ifGiven(Figure.LOCATION, locationHours),
        ifGiven(Figure.REMOTE_LOCATION, remoteLocationFraction),
        ifGiven(Figure.SPEED, patrolSpeedKmPerHour),
        ifGiven(Figure.MOMENTARY, momentaryMinutes),
        transferLimits,
        ifGiven(Figure.VOLTAGE, minVoltagePu),
        ifGiven(Figure.POWER_FACTOR, powerFactor),
        damageBasis == Defaults.DamageBasis.AVERAGE ? null : damageBasis);
  }

  private @Nullable Double ifGiven(Figure figure, double value) {
    return given.contains(figure.option.key()) ? value : null;
  }

  /** As a result lists them. Given again, they repeat the study. */
  public Map<String, Object> inForce(Distribution model) {
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("policy", policy.name().toLowerCase(Locale.ROOT));
    double[] values = {
      switchingHours,
      remoteSwitchingHours,
      Objects.requireNonNullElse(transferHours, Double.NaN),
      locationHours,
      remoteLocationFraction,
      patrolSpeedKmPerHour,
      momentaryMinutes,
      minVoltagePu,
      powerFactor
    };
    List<Figure> figures = List.of(Figure.values());
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        options.put(figures.get(i).option.key(), values[i]);
      }
    }
    options.put("transferLimits", limitsTransfers(model));
    options.put("damageBasis", damageBasis.name().toLowerCase(Locale.ROOT));
    return options;
  }
}
