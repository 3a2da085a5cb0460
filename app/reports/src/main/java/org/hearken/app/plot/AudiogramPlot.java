package org.hearken.app.plot;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.hearken.app.plot.Pen.Align;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;

/** One ear's audiogram, from the top left corner of its grid. An octave is as long as 20 dB. */
@ApiStatus.Internal
public record AudiogramPlot(double octave) {
  private static final int TOP_DB = -10;
  private static final int BOTTOM_DB = 120;
  private static final double DB_PER_OCTAVE = 20;
  private static final double OCTAVES = 6;

  /** With a shorter octave, only every other level has room for its number. */
  private static final double ROOMY_OCTAVE = 36;

  /** With a longer one, 3 and 6 kHz have room for theirs. */
  private static final double WIDE_OCTAVE = 46;

  /** How far a joining line stays from the middle of a symbol. */
  private static final double CLEARANCE = 9;

  /** The largest whose grid fits. */
  public static AudiogramPlot within(double width, double height) {
    return new AudiogramPlot(
        Math.max(16, Math.min(width / OCTAVES, height * DB_PER_OCTAVE / (BOTTOM_DB - TOP_DB))));
  }

  public double width() {
    return OCTAVES * octave;
  }

  public double height() {
    return y(BOTTOM_DB);
  }

  public double x(AudiogramPoint point) {
    return x(point.hz()) + AudiogramSymbol.offset(point);
  }

  private double x(int hz) {
    return octave * (0.5 + Math.log(hz / 250.0) / Math.log(2));
  }

  /** A level beyond the grid stands on its edge. */
  public double y(double db) {
    return (Math.max(TOP_DB, Math.min(BOTTOM_DB, db)) - TOP_DB) / DB_PER_OCTAVE * octave;
  }

  /** The ear's name and the frequencies stand above the grid, and the levels to its left. */
  public void drawGrid(Pen pen, Ear ear) {
    pen.text(Ink.HEADING, Messages.of("ear." + ear), 0, -24, Align.LEFT);
    for (int db = TOP_DB; db <= BOTTOM_DB; db += 10) {
      pen.line(db == 0 ? Ink.ZERO : Ink.GRID, 0, y(db), width(), y(db));
      if (db % 20 == 0 || octave > ROOMY_OCTAVE) {
        pen.text(Ink.TICK, Messages.of("number", db), -5, y(db) + 4, Align.RIGHT);
      }
    }
    for (int hz : Coupler.FREQUENCIES_HZ) {
      boolean whole = Integer.bitCount(hz / 250) == 1;
      pen.line(whole ? Ink.RULE : Ink.HALF_OCTAVE, x(hz), 0, x(hz), height());
      if (whole || octave > WIDE_OCTAVE) {
        String name = hz < 1000 ? Messages.of("number", hz) : Messages.of("kilo", hz / 1000.0);
        pen.text(Ink.TICK, name, x(hz), -6, Align.CENTRE);
      }
    }
    pen.line(Ink.AXIS, 0, 0, width(), 0, width(), height(), 0, height(), 0, 0);
  }

  /** Goes first, so that no interval hides a symbol. */
  public void drawIntervals(Pen pen, List<Threshold> thresholds) {
    for (Threshold one : thresholds) {
      if (one.estimate() instanceof Estimate.Found found && found.interval() != null) {
        double top = y(found.interval().lowDbEhl());
        pen.at(x(one.point()), top, one.point().ear())
            .box(Ink.INTERVAL, -2.5, 0, 5, y(found.interval().highDbEhl()) - top);
      }
    }
  }

  /** Symbols, arrows and joins, with each point's flags. An inconclusive point has no symbol. */
  public void drawThresholds(
      Pen pen, List<Threshold> thresholds, Function<Threshold, String> flags) {
    Threshold before = null;
    for (Threshold one :
        thresholds.stream()
            .sorted(
                Comparator.comparing((Threshold each) -> each.point().transducer())
                    .thenComparingInt(each -> each.point().hz()))
            .toList()) {
      if (before != null) {
        join(pen, before, one);
      }
      mark(pen, one, flags.apply(one));
      before = one;
    }
  }

  /** Only neighbouring earphone thresholds are joined: a line claims what lies between. */
  private void join(Pen pen, Threshold low, Threshold high) {
    Transducer transducer = low.point().transducer();
    if (transducer == high.point().transducer()
        && transducer != Transducer.BONE
        && transducer != Transducer.SOUND_FIELD
        && low.estimate() instanceof Estimate.Found from
        && high.estimate() instanceof Estimate.Found to
        && !from.atMost()
        && !to.atMost()) {
      double across = x(high.point()) - x(low.point());
      double down = y(to.correctedDbEhl()) - y(from.correctedDbEhl());
      double clear = Math.min(0.5, CLEARANCE / Math.hypot(across, down));
      pen.at(x(low.point()), y(from.correctedDbEhl()), low.point().ear())
          .line(Ink.JOIN, clear * across, clear * down, (1 - clear) * across, (1 - clear) * down);
    }
  }

  private void mark(Pen pen, Threshold threshold, String flags) {
    AudiogramPoint point = threshold.point();
    Pen here;
    if (threshold.estimate() instanceof Estimate.Found found) {
      here = pen.at(x(point), y(found.correctedDbEhl()), point.ear());
      if (found.atMost()) {
        AudiogramSymbol.drawAtMost(here);
      }
    } else if (threshold.estimate() instanceof Estimate.NoResponse none) {
      here = pen.at(x(point), y(none.loudest().value()), point.ear());
      AudiogramSymbol.drawNoResponse(here, point.ear());
    } else {
      return;
    }
    AudiogramSymbol.of(threshold).draw(here, point.ear());
    boolean onLeft = AudiogramSymbol.offset(point) < 0;
    here.text(Ink.FLAG, flags, onLeft ? -6 : 8, -4, onLeft ? Align.RIGHT : Align.LEFT);
  }
}
