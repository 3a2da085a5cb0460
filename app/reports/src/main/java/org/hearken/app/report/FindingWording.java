package org.hearken.app.report;

import java.util.Locale;
import org.hearken.analysis.interference.Finding;
import org.hearken.stimulus.text.Messages;

/** What the operator is told of interference, on the screen and in the terminal. */
public final class FindingWording {

  private FindingWording() {}

  public static String name(Finding.Kind kind) {
    return text("name." + kind);
  }

  /** What it is and how large, in a sentence. */
  public static String size(Finding finding) {
    if (finding instanceof Finding.Mains mains) {
      return text("size.MAINS", mains.hz(), mains.rmsUv());
    } else if (finding instanceof Finding.Pulses pulses) {
      return text(
          "size.PULSES",
          pulses.hz(),
          1000 / pulses.hz(),
          pulses.pulse().heightUv(),
          pulses.rmsUv());
    } else if (finding instanceof Finding.Leak leak) {
      return text(
          "size.CROSSTALK", leak.size(), leak.crosstalk().fromMs(), leak.crosstalk().toMs());
    } else if (finding instanceof Finding.Clipping clipping) {
      return text("size.CLIPPING", percent(clipping.share()), clipping.limitUv());
    }
    return text("size.FLAT", ((Finding.Flat) finding).seconds(), percent(finding.size()));
  }

  /** The size alone, as a table holds it. */
  public static String figure(Finding finding) {
    return switch (finding.kind()) {
      case MAINS, PULSES, CROSSTALK -> text("rms", finding.size());
      case CLIPPING, FLAT -> percent(finding.size());
    };
  }

  /** Whether it can reach the result, and why. */
  public static String reach(Finding finding) {
    if (finding instanceof Finding.Steady steady) {
      return text(steady.inBand() ? "reach." + steady.lock() : "reach.outOfBand");
    } else if (finding instanceof Finding.Leak leak) {
      return text(
          leak.covers()
              ? "reach.covers"
              : leak.crosstalk().inBand() ? "reach.leak" : "reach.fastLeak");
    }
    return text("reach." + finding.kind());
  }

  public static String remedy(Finding finding) {
    return text("remedy." + finding.kind());
  }

  private static String percent(double share) {
    return text(share < 0.001 ? "percent.tiny" : "percent", 100 * share);
  }

  private static String text(String key, Object... values) {
    return Messages.in(Locale.getDefault(Locale.Category.FORMAT), key, values);
  }
}
