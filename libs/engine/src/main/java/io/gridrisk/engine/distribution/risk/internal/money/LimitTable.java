package io.gridrisk.engine.distribution.risk.internal.money;

/**
 * ANEEL's individual limits for low and medium voltage. Revision 12's are Tables 2 to 5 of its
 * section 8.2, Annex I, in hundredths. The current ones are Annex 8.B, from one unconfirmed copy.
 */
@SuppressWarnings("ImmutableEnumChecker") // The arrays are private and never written.
enum LimitTable {
  MEDIUM_URBAN(
      new int[][] {{3, 3, 3}, {5, 4, 5}, {7, 5, 6}, {9, 6, 7}, {10, 6, 8}, {12, 7, 8}},
      new int[] {
        1125, 1168, 1212, 1255, 1299, 1343, 1386, 1430, 1473, 1517, 1561, 1604, 1648, 1691, 1735,
        1779, 1822, 1866, 1909, 1953, 1997, 2084, 2171, 2258, 2345, 2433, 2520, 2607, 2694, 2781,
        2934, 3152, 3370, 3588, 3806, 4024, 4351, 4787, 5223, 5659, 6095, 6313
      },
      new int[] {
        648, 693, 737, 782, 827, 871, 916, 961, 1005, 1050, 1095, 1140, 1184, 1229, 1274, 1318,
        1363, 1408, 1452, 1497, 1542, 1631, 1720, 1810, 1899, 1988, 2078, 2167, 2257, 2346, 2502,
        2726, 2949, 3172, 3396, 3619, 3954, 4401, 4848, 5295, 5742, 5965
      },
      new int[] {
        236, 239, 241, 244, 246, 249, 252, 254, 257, 260, 262, 265, 268, 271, 274, 276, 279, 282,
        285, 288, 291, 298, 304, 310, 317, 324, 331, 338, 345, 352, 355, 380, 406, 434, 464, 496,
        547, 623, 710, 807, 917, 977
      }),
  MEDIUM_RURAL(
      new int[][] {
        {8, 4, 6}, {13, 5, 10}, {19, 7, 14}, {24, 8, 18}, {28, 9, 20}, {33, 10, 24}, {37, 11, 24}
      },
      new int[] {
        3198, 3262, 3326, 3390, 3454, 3518, 3582, 3646, 3710, 3774, 3838, 3902, 3966, 4030, 4094,
        4158, 4222, 4286, 4350, 4414, 4478, 4606, 4734, 4861, 4989, 5117, 5245, 5373, 5501, 5629,
        5853, 6173, 6492, 6812, 7132, 7452, 7932, 8571, 9211, 9850, 10490, 10810
      },
      new int[] {
        1549, 1596, 1643, 1690, 1737, 1784, 1831, 1878, 1925, 1972, 2019, 2066, 2113, 2160, 2207,
        2254, 2301, 2348, 2395, 2442, 2490, 2584, 2678, 2772, 2866, 2960, 3054, 3148, 3242, 3336,
        3501, 3736, 3971, 4206, 4442, 4677, 5030, 5500, 5970, 6441, 6911, 7146
      },
      new int[] {
        432, 439, 446, 453, 460, 467, 474, 481, 488, 495, 502, 509, 516, 524, 531, 538, 545, 552,
        559, 566, 573, 587, 601, 615, 629, 643, 657, 672, 686, 700, 724, 760, 795, 830, 865, 901,
        954, 1024, 1095, 1165, 1236, 1271
      }),
  LOW_URBAN(
      new int[][] {
        {4, 3, 3},
        {7, 4, 5},
        {10, 5, 7},
        {12, 6, 9},
        {14, 7, 10},
        {15, 7, 12},
        {18, 8, 12},
        {21, 9, 12}
      },
      new int[] {
        1600, 1647, 1695, 1743, 1791, 1838, 1886, 1934, 1982, 2030, 2077, 2125, 2173, 2221, 2269,
        2316, 2364, 2412, 2460, 2508, 2589, 2748, 2906, 3065, 3223, 3382, 3540, 3699, 3857, 4016,
        4293, 4689, 5086, 5482, 5878, 6274, 6868, 7661, 8453, 9246, 10038, 10434
      },
      new int[] {
        1120, 1145, 1170, 1195, 1220, 1245, 1270, 1295, 1320, 1345, 1370, 1395, 1420, 1445, 1470,
        1495, 1520, 1545, 1570, 1596, 1647, 1742, 1837, 1932, 2028, 2123, 2218, 2313, 2408, 2504,
        2670, 2908, 3146, 3384, 3622, 3860, 4217, 4693, 5169, 5645, 6121, 6359
      },
      new int[] {
        209, 218, 226, 235, 243, 252, 260, 269, 277, 286, 294, 303, 311, 320, 329, 337, 346, 354,
        363, 371, 380, 397, 414, 431, 448, 465, 482, 499, 516, 533, 563, 605, 648, 690, 733, 775,
        839, 924, 1009, 1094, 1180, 1222
      }),
  LOW_RURAL(
      new int[][] {
        {10, 4, 8}, {16, 6, 12}, {20, 7, 15}, {24, 8, 18}, {28, 9, 20}, {33, 10, 24}, {40, 12, 24}
      },
      new int[] {
        3600, 3657, 3715, 3773, 3830, 3888, 3946, 4003, 4061, 4119, 4176, 4234, 4292, 4349, 4407,
        4465, 4522, 4580, 4638, 4696, 4779, 4942, 5105, 5268, 5431, 5594, 5757, 5920, 6083, 6245,
        6530, 6938, 7345, 7752, 8159, 8566, 9177, 9992, 10806, 11620, 12435, 12842
      },
      new int[] {
        2800, 2829, 2859, 2889, 2919, 2949, 2979, 3009, 3039, 3069, 3098, 3128, 3158, 3188, 3218,
        3248, 3278, 3308, 3338, 3368, 3416, 3510, 3604, 3698, 3792, 3886, 3980, 4074, 4169, 4263,
        4427, 4662, 4898, 5133, 5368, 5603, 5956, 6426, 6897, 7367, 7838, 8073
      },
      new int[] {
        457, 467, 477, 487, 497, 507, 517, 528, 538, 548, 558, 568, 578, 588, 598, 608, 619, 629,
        639, 649, 659, 679, 699, 720, 740, 760, 780, 801, 821, 841, 876, 927, 977, 1028, 1079, 1129,
        1205, 1306, 1407, 1508, 1609, 1660
      });

  /** The highest limit of the set in each of revision 12's bands but the last. */
  private static final int[] BAND_TOPS = {
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 22, 24, 26, 28, 30, 32,
    34, 36, 38, 40, 45, 50, 55, 60, 65, 70, 80, 90, 100, 110, 120
  };

  /** One customer's limits for a month. */
  record Monthly(Limits limits, double dmicHours) {}

  /** Revision 12's, for each period. */
  record Periodic(Monthly month, Limits quarter, Limits year) {}

  /** Revision 12's Table 1, for the interconnected system. */
  static final Periodic HIGH_VOLTAGE =
      new Periodic(new Monthly(new Limits(2, 2), 1.5), new Limits(3, 3), new Limits(5, 5));

  private final int[][] currentBands;
  private final int[] yearlyDic;
  private final int[] yearlyFic;
  private final int[] monthlyDmic;

  LimitTable(int[][] currentBands, int[] yearlyDic, int[] yearlyFic, int[] monthlyDmic) {
    this.currentBands = currentBands;
    this.yearlyDic = yearlyDic;
    this.yearlyFic = yearlyFic;
    this.monthlyDmic = monthlyDmic;
  }

  static LimitTable of(boolean medium, boolean rural) {
    if (medium) {
      return rural ? MEDIUM_RURAL : MEDIUM_URBAN;
    }
    return rural ? LOW_RURAL : LOW_URBAN;
  }

  /** The bands count from 1. A table that has fewer gives its last. */
  Monthly current(int band) {
    int[] row = currentBands[Math.min(band, currentBands.length) - 1];
    return new Monthly(new Limits(row[0], row[1]), row[2]);
  }

  /**
   * The printed quarters and months are all a half and a quarter of the year, cut to hundredths.
   */
  Periodic revision12(double saifiLimit, double saidiLimitHours) {
    int dic = yearlyDic[band(saidiLimitHours)];
    int fic = yearlyFic[band(saifiLimit)];
    return new Periodic(
        new Monthly(hundredths(dic / 4, fic / 4), monthlyDmic[band(saidiLimitHours)] / 100.0),
        hundredths(dic / 2, fic / 2),
        hundredths(dic, fic));
  }

  private static Limits hundredths(int dic, int fic) {
    return new Limits(dic / 100.0, fic / 100.0);
  }

  private static int band(double limit) {
    int band = 0;
    while (band < BAND_TOPS.length && limit > BAND_TOPS[band]) {
      band++;
    }
    return band;
  }
}
