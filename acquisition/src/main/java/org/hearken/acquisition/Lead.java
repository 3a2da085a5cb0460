package org.hearken.acquisition;

/** One channel, whose value is counts * fullScale / fullScaleCounts. */
public record Lead(String label, String unit, double fullScale, int fullScaleCounts) {
  public static final String MICROVOLTS = "uV";

  public double perCount() {
    return fullScale / fullScaleCounts;
  }
}
