package org.hearken.patients;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What heads a clinic's reports, and where it is.
 *
 * @param mainsHz 50 or 60
 */
public record ClinicDetails(
    String name, @Nullable String logoPngBase64, Paper paper, int mainsHz, DateStyle dates) {
  /** The size of a report's pages. */
  public enum Paper {
    A4,
    LETTER
  }

  public static final List<Integer> MAINS_HZ = List.of(50, 60);

  public ClinicDetails {
    if (!MAINS_HZ.contains(mainsHz)) {
      throw new IllegalArgumentException("The mains is 50 or 60 Hz, not " + mainsHz);
    }
  }

  public ClinicDetails(String name, @Nullable String logoPngBase64, Paper paper, int mainsHz) {
    this(name, logoPngBase64, paper, mainsHz, DateStyle.NOT_CHOSEN);
  }

  /** With no logo, on A4, at 50 Hz. */
  public static ClinicDetails named(String name) {
    return new ClinicDetails(name, null, Paper.A4, 50);
  }
}
