package org.hearken.analysis.paradigm;

import java.util.List;
import org.hearken.analysis.paradigm.Paradigm.Band;
import org.hearken.analysis.paradigm.Paradigm.Bins;
import org.hearken.analysis.paradigm.Paradigm.Needs;
import org.hearken.analysis.paradigm.Paradigm.Spacing;
import org.hearken.analysis.paradigm.PeakWindows.Window;
import org.hearken.analysis.paradigm.Templates.Latencies;
import org.hearken.analysis.paradigm.Templates.Shape;
import org.hearken.analysis.paradigm.Templates.Usual;
import org.hearken.analysis.paradigm.Templates.Wave;

/**
 * The cortical auditory evoked potential. Runs that were stored without a paradigm mean one of
 * these two, so other numbers make a new paradigm and never a change here.
 */
public final class Caep {
  public static final int BASELINE_MS = 200;
  public static final int HIGH_HZ = 30;

  /** N1 and P2, whose size is from the one to the other. Peaks come later near threshold. */
  public static final Paradigm ADULT =
      paradigm(
          500,
          new Bins(51, 33, 9),
          new Templates(
              20,
              List.of(n1P2(70), n1P2(90), n1P2(110)),
              new Latencies(80, 180, 10, 120, 25, 12),
              new Usual(n1P2(85), 105, 5, 355)),
          new PeakWindows(
              List.of(
                  new Window("N1", false, 70, 200, 110),
                  new Window("P2", true, 120, 320, 190),
                  new Window("P1", true, 30, 110, 60)),
              130));

  /** One broad, late P1. */
  public static final Paradigm INFANT =
      paradigm(
          600,
          new Bins(101, 50, 9),
          new Templates(
              20,
              List.of(p1(30, 0.3), p1(45, 0), p1(60, 0.5)),
              new Latencies(110, 330, 20, 210, 60, 12),
              new Usual(p1(50, 0.2), 200, 100, 450)),
          new PeakWindows(List.of(new Window("P1", true, 80, 400, 200)), 200));

  private Caep() {}

  private static Paradigm paradigm(int endMs, Bins bins, Templates templates, PeakWindows peaks) {
    // A response near threshold is a few microvolts.
    Needs needs = new Needs(new Band(1, HIGH_HZ), 1);
    Band band = new Band(0.16, HIGH_HZ);
    Spacing singly = new Spacing(1, 1100);
    return new Paradigm(
        "CAEP", 1000, band, BASELINE_MS, endMs, bins, templates, peaks, 30, singly, needs);
  }

  private static Shape n1P2(double toP2Ms) {
    return new Shape(List.of(new Wave(0, 21, -0.5), new Wave(toP2Ms, 29, 0.5)));
  }

  /** With the trough that may follow it, as a share of its height. */
  private static Shape p1(double widthMs, double trough) {
    return new Shape(List.of(new Wave(0, widthMs, 1), new Wave(190, 60, 0 - trough)));
  }

  /** Whether it is one of these two, for which the threshold searches' models were made. */
  public static boolean includes(Paradigm paradigm) {
    return paradigm.equals(ADULT) || paradigm.equals(INFANT);
  }

  /** The peaks that a run may carry. A maturing child's response may have an adult's. */
  public static PeakWindows markable(Paradigm paradigm) {
    return (paradigm.equals(INFANT) ? ADULT : paradigm).peaks();
  }
}
