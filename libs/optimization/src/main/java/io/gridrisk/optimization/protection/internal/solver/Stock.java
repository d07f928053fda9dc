package io.gridrisk.optimization.protection.internal.solver;

/**
 * The prices and numbers of one kind of device, breakers apart. A layout pays the purchase for each
 * device beyond the existing and spare ones, the relocation for each existing site that it vacates,
 * and the operation for each device (Ferreira 2013, equations 60 to 64).
 *
 * @param spare devices that are owned but stand nowhere
 * @param least the fewest that a layout may have
 * @param most the most that it may have
 */
public record Stock(
    double purchase, double relocation, double operation, int spare, int least, int most) {
  /** Any number at these prices. */
  public static Stock priced(double purchase, double relocation, double operation) {
    return new Stock(purchase, relocation, operation, 0, 0, Integer.MAX_VALUE);
  }
}
