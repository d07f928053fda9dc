package io.gridrisk.engine.distribution.protection.internal.circuit;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.internal.Inspection;
import io.gridrisk.engine.distribution.internal.Radial;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * All that one section at a source feeds. Sections are numbered depth first from 0, the head. A
 * device sits at a section's start; customers, load and generators sit at its end.
 */
public final class Circuit {
  private static final double USUAL_POWER_FACTOR = 0.92;

  /** The feeder's name at its head. */
  public final String id;

  public final Source source;
  public final double kv;
  public final int size;

  /** -1 for the head. */
  public final int[] parent;

  /** Section i and those below it are i to before {@code end[i]}. */
  public final int[] end;

  /** In the model's table. */
  public final int[] sectionRows;

  public final String[] sectionIds;
  public final String[] startNodes;
  public final String[] endNodes;
  public final int[] customers;

  /** Whether it is on the way to a tie with another feeder. */
  public final boolean[] mainLine;

  /** NaN where it is not known. */
  public final double[] kcmil;

  public final List<Generator> generators;

  /** By generator: the section at whose end it is. */
  final int[] generatorAt;

  final Layout layout;

  Circuit(Layout layout, List<Generator> candidates) {
    this.layout = layout;
    id = layout.id;
    source = layout.source;
    kv = layout.kv;
    size = layout.size;
    parent = layout.parent;
    end = layout.end;
    sectionRows = layout.sectionRows;
    sectionIds = layout.sectionIds;
    startNodes = layout.startNodes;
    endNodes = layout.endNodes;
    customers = layout.customers;
    mainLine = layout.mainLine;
    kcmil = layout.kcmil;
    generators =
        candidates.stream().filter(generator -> layout.endingAt(generator.node()) >= 0).toList();
    generatorAt =
        generators.stream().mapToInt(generator -> layout.endingAt(generator.node())).toArray();
  }

  /**
   * Those with customers.
   *
   * @throws InvalidInputException if the source of one has no nominal voltage
   */
  public static List<Circuit> all(Radial radial, double defaultPowerFactor) {
    return new Layouts(radial, defaultPowerFactor)
        .withCustomers().stream()
            .map(layout -> new Circuit(layout, radial.model.generators()))
            .toList();
  }

  /** The same, after checking the model. */
  public static List<Circuit> all(Distribution model) {
    Inspection inspection = Inspection.of(model);
    Radial radial = inspection.radial();
    if (radial == null) {
      throw new InvalidInputException(inspection.problems());
    }
    Double own = model.defaults() == null ? null : model.defaults().powerFactor();
    return all(radial, Objects.requireNonNullElse(own, USUAL_POWER_FACTOR));
  }

  /** With these in place of its generators. Those on other circuits are passed over. */
  public Circuit withGenerators(List<Generator> others) {
    return new Circuit(layout, others);
  }

  /** -1 for a section that is not in this circuit. */
  public int indexOf(String sectionId) {
    return layout.indices.getOrDefault(sectionId, -1);
  }

  /** Whether there is one at the end of this section or further down. */
  public boolean hasGeneratorBelow(int section) {
    return Arrays.stream(generatorAt).anyMatch(at -> at >= section && at < end[section]);
  }

  /** What was assumed. */
  public List<String> warnings() {
    return Stream.concat(layout.warnings().stream(), Plant.warnings(generators, kv).stream())
        .toList();
  }
}
