package io.gridrisk.engine.internal.history;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * One row of a record: customers who lost supply, and got it back, together. A text that the record
 * does not give is empty.
 *
 * @param event shared by the rows of one fault that was restored in steps
 * @param start in local time
 * @param mark why the utility holds that it does not count
 * @param setCustomers served in its set; 0 if not given
 * @param feederCustomers served by its feeder; 0 if not given
 */
public record Interruption(
    String event,
    Place place,
    LocalDateTime start,
    long seconds,
    long customers,
    boolean planned,
    @Nullable Exclusion mark,
    long setCustomers,
    long feederCustomers) {

  /**
   * Where it was.
   *
   * @param section that had the fault
   * @param device that operated
   */
  public record Place(
      String utility,
      String set,
      String setName,
      String substation,
      String feeder,
      String section,
      String device) {}
}
