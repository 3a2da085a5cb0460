package org.hearken.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hearken.app.report.pdf.Pages;
import org.hearken.app.report.pdf.Style;
import org.hearken.app.report.pdf.Table;
import org.hearken.app.report.pdf.Table.Cell;
import org.hearken.app.report.pdf.Table.Column;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdResult;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;

/** Each point's response, threshold and evidence, with the ears side by side. */
record AudiogramTable(List<ThresholdResult> thresholds) {
  private static final Style STYLE = new Style(8.5, false, Style.INK);

  private record Tone(Transducer transducer, int hz) {}

  void print(Pages pages) {
    List<Ear> ears =
        thresholds.stream().anyMatch(one -> one.point().ear() == Ear.BOTH)
            ? List.of(Ear.values())
            : Ear.SIDES;
    List<Column> columns =
        new ArrayList<>(List.of(Column.left(Messages.of("thresholds.tone"), 76)));
    for (Ear ear : ears) {
      columns.add(Column.left(Messages.of("thresholds.measured", Wording.of(ear)), 76));
      columns.add(Column.left(Messages.of("thresholds.corrected", Wording.of(ear)), 82));
      columns.add(Column.left(Messages.of("thresholds.status"), 53));
    }
    Table table = new Table(STYLE, columns);
    for (Tone tone : tones()) {
      List<Cell> cells = new ArrayList<>();
      cells.add(
          new Cell(
              Messages.of(
                  "thresholds.through",
                  Figures.PRINT.frequency(tone.hz()),
                  Messages.of("thresholds." + tone.transducer())),
              STYLE));
      for (Ear ear : ears) {
        AudiogramPoint point = new AudiogramPoint(ear, tone.transducer(), tone.hz());
        cells.addAll(
            thresholds.stream()
                .filter(one -> one.point().equals(point))
                .findFirst()
                .map(AudiogramTable::cells)
                .orElse(
                    List.of(
                        new Cell(Messages.of("none"), STYLE.in(Style.GREY)),
                        new Cell(Messages.of("summary.notTested"), STYLE.in(Style.GREY)),
                        new Cell("", STYLE))));
      }
      table.add(cells, "");
    }
    table.print(pages);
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

  private static List<Cell> cells(ThresholdResult one) {
    ThresholdWording words = ThresholdWording.PRINT;
    String response = words.response(one);
    boolean masked = one.threshold().masked() && one.responseShown().isPresent();
    return List.of(
        new Cell(masked ? Messages.of("thresholds.masked", response) : response, STYLE),
        new Cell(words.markedValue(one), STYLE.strong().in(Style.colourOf(one.point().ear()))),
        new Cell(words.status(one), STYLE));
  }
}
