package io.gridrisk.engine.distribution.protection.internal.audit;

import io.gridrisk.engine.distribution.protection.Margin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Judges a layout from the network, the devices and their settings alone. */
public final class Evaluator {
  private Evaluator() {}

  /**
   * The indices, margins and curves of a layout.
   *
   * @param devices by the position of their section
   */
  public static Evaluation evaluate(
      List<Stretch> sections,
      Map<Integer, Installed> devices,
      DeviceCurrents currents,
      Criteria criteria) {
    Scheme scheme = new Scheme(sections, devices, currents, criteria);
    FuseSaving saving = new FuseSaving(scheme);
    Restoration restoration = new Restoration(scheme);
    List<Margin> margins = new ArrayList<>(new SelectivityCheck(scheme).margins());
    margins.addAll(new DeviceCheck(scheme).margins());
    return new Evaluation(
        new Reliability(scheme).indices(saving, restoration),
        List.copyOf(margins),
        saving.saved(),
        restoration.transferred(),
        new Plots(scheme).curves());
  }
}
