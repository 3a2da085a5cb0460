package org.hearken.acquisition.files;

/**
 * One signal of a recording.
 *
 * @param minUv the lower rail, as {@code maxUv} is the upper; infinite if unknown
 */
public record Channel(String label, double rateHz, double minUv, double maxUv, Scale scale) {
  /** What the numbers read from a channel are. */
  public enum Scale {
    MICROVOLTS,
    /**
     * The file names no unit, or an unknown one: numbers are as stored. Ask {@link Question#UNIT}.
     */
    UNSTATED,
    /** No voltage from an electrode, such as a temperature or a sound: numbers are as stored. */
    OTHER
  }

  public Channel(String label, double rateHz, double minUv, double maxUv) {
    this(label, rateHz, minUv, maxUv, Scale.MICROVOLTS);
  }
}
