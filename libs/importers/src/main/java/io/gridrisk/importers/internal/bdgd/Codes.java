package io.gridrisk.importers.internal.bdgd;

import io.gridrisk.engine.distribution.Device;
import org.jspecify.annotations.Nullable;

/** The meanings of ANEEL's codes. */
final class Codes {
  /** The volts of the voltage codes from 22 on; those before are low voltages. */
  private static final int[] VOLTS = {
    1000, 2200, 3200, 3600, 3785, 3800, 3848, 3985, 4160, 4200, 4207, 4368, 4560, 5000, 6000, 6600,
    6930, 7960, 8670, 11400, 11900, 12000, 12600, 12700, 13200, 13337, 13530, 13800, 13860, 14140,
    14190, 14400, 14835, 15000, 15200, 19053, 19919, 21000, 21500, 22000, 23000, 23100, 23827,
    24000, 24600, 25000, 25800, 27000, 30000, 33000, 34500, 36000, 38000, 40000, 44000, 45000,
    45400, 48000, 60000, 66000, 69000
  };

  private static final int FIRST_VOLTAGE_CODE = 22;

  private Codes() {}

  static @Nullable Double kilovolts(String code) {
    int index = whole(code) - FIRST_VOLTAGE_CODE;
    return index >= 0 && index < VOLTS.length ? VOLTS[index] / 1000.0 : null;
  }

  /** What a TIP_UNID does; null if it is not known. */
  static Device.@Nullable Type device(String code) {
    return switch (whole(code)) {
      case 29, 30, 45, 53 -> Device.Type.BREAKER;
      case 32 -> Device.Type.RECLOSER;
      case 35, 36 -> Device.Type.SECTIONALISER;
      case 22, 23, 24, 25, 26, 27, 46 -> Device.Type.FUSE;
      case 15, 16, 17, 18, 19, 20, 21, 28, 31, 33, 34, 47, 48, 49, 50 -> Device.Type.SWITCH;
      default -> null;
    };
  }

  /** Whether a CAP_ELO names a link, such as 25K. */
  static boolean isFuseLink(String rating) {
    return rating.chars().anyMatch(c -> c >= '1' && c <= '9');
  }

  /** Type 26 is a cutout that holds a blade unless a link is named. */
  static boolean isSolidBlade(String type, String rating) {
    return rating.startsWith("LAM")
        || rating.startsWith("DIR")
        || (whole(type) == 26 && !isFuseLink(rating));
  }

  /** By TIP_INST, which the older layout lacks, and ARE_LOC. */
  static TypicalValues.Element line(String installation, String area) {
    if (installation.contains("_SUB")) {
      return TypicalValues.Element.UNDERGROUND;
    }
    return installation.endsWith("_RUR") || (!installation.endsWith("_URB") && area.equals("NU"))
        ? TypicalValues.Element.OVERHEAD_RURAL
        : TypicalValues.Element.OVERHEAD_URBAN;
  }

  /** The sector of a CLAS_SUB; empty if it is not known. */
  static String sector(String code) {
    return switch (code.substring(0, Math.min(2, code.length()))) {
      case "RE" -> "residential";
      case "CO" -> "commercial";
      case "IN" -> "industrial";
      case "RU" -> "rural";
      case "PP", "SP", "IP", "CP" -> "public";
      default -> "";
    };
  }

  private static int whole(String code) {
    return code.matches("\\d{1,4}") ? Integer.parseInt(code) : -1;
  }
}
