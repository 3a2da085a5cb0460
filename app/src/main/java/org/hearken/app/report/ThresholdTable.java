package org.hearken.app.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hearken.app.report.Table.Cell;
import org.hearken.app.report.Table.Column;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;

/** Measured and corrected thresholds, with the ears side by side. Only a threshold is a number. */
record ThresholdTable(List<Threshold> thresholds) {
  private static final Style STYLE = new Style(8.5, false, Style.INK);

  private record Tone(Transducer transducer, int hz) {}

  void print(Pages pages) throws IOException {
    List<Ear> ears =
        thresholds.stream().anyMatch(one -> one.point().ear() == Ear.BOTH)
            ? List.of(Ear.values())
            : Ear.SIDES;
    List<Column> columns = new ArrayList<>(List.of(Column.left(Text.of("thresholds.tone"), 95)));
    for (Ear ear : ears) {
      columns.add(Column.left(Text.of("thresholds.measured", Wording.of(ear)), 95));
      columns.add(Column.left(Text.of("thresholds.corrected", Wording.of(ear)), 107));
    }
    Table table = new Table(STYLE, columns);
    for (Tone tone : tones()) {
      List<Cell> cells = new ArrayList<>();
      cells.add(
          new Cell(
              Text.of(
                  "thresholds.through",
                  Figures.PRINT.frequency(tone.hz()),
                  Text.of("thresholds." + tone.transducer())),
              STYLE));
      for (Ear ear : ears) {
        AudiogramPoint point = new AudiogramPoint(ear, tone.transducer(), tone.hz());
        cells.addAll(
            thresholds.stream()
                .filter(one -> one.point().equals(point))
                .findFirst()
                .map(ThresholdTable::cells)
                .orElse(
                    List.of(
                        new Cell(Text.of("none"), STYLE.in(Style.GREY)),
                        new Cell(Text.of("summary.notTested"), STYLE.in(Style.GREY)))));
      }
      table.add(cells, "");
    }
    table.print(pages);
  }

  /** The signs that lead to a remark. */
  static String marks(Threshold one) {
    return (one.crossHearing() ? Text.of("thresholds.crossMark") : "")
        + (one.overruling() == null ? "" : Text.of("thresholds.reviewMark"));
  }

  static boolean hasInterval(Threshold one) {
    return one.estimate() instanceof Estimate.Found found && found.interval() != null;
  }

  private List<Tone> tones() {
    return thresholds.stream()
        .map(one -> new Tone(one.point().transducer(), one.point().hz()))
        .distinct()
        .sorted(Comparator.comparing(Tone::transducer).thenComparingInt(Tone::hz))
        .toList();
  }

  private static List<Cell> cells(Threshold one) {
    String measured = Text.of("none");
    String corrected = Figures.PRINT.estimate(one.estimate());
    if (one.estimate() instanceof Estimate.Found found) {
      measured = Figures.PRINT.decibels(found.measured().value());
      measured = one.masked() ? Text.of("thresholds.masked", measured) : measured;
      corrected = whole(found.correctedDbEhl());
      Estimate.Interval interval = found.interval();
      if (interval != null) {
        corrected =
            Text.of(
                "thresholds.within",
                corrected,
                whole(interval.lowDbEhl()),
                whole(interval.highDbEhl()));
      }
    }
    return List.of(
        new Cell(measured, STYLE),
        new Cell(
            (corrected + " " + marks(one)).strip(),
            STYLE.strong().in(Style.colourOf(one.point().ear()))));
  }

  private static String whole(double db) {
    return Long.toString(Math.round(db)).replace('-', '−');
  }
}
