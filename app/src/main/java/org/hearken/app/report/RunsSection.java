package org.hearken.app.report;

import static org.hearken.app.report.ResultTable.cell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hearken.app.report.Table.Cell;
import org.hearken.app.report.Table.Column;
import org.hearken.app.report.WaveformPlot.Trace;
import org.hearken.patients.Run;
import org.hearken.stimulus.Ear;

/** A session's runs as waveforms and as figures, numbered in the order recorded. */
record RunsSection(List<Run> runs) {
  void print(Pages pages) throws IOException {
    WaveformSection.print(pages, stacks());
    ResultTable table =
        new ResultTable(
            List.of(
                Column.right(Text.of("runs.number"), 26),
                Column.left(Text.of("runs.time"), 31),
                Column.left(Text.of("runs.ear"), 28),
                Column.left(Text.of("runs.tone"), 36),
                Column.right(Text.of("runs.level"), 33),
                Column.left(Text.of("runs.state"), 41)));
    for (Run run : runs) {
      table.add(
          List.of(
              cell(Integer.toString(number(run))),
              cell(Figures.PRINT.when("time", run.startedAt())),
              new Cell(Wording.of(run.ear()), Style.SMALL.in(Style.colourOf(run.ear()))),
              cell(Figures.PRINT.frequency(run.hz())),
              cell(Figures.PRINT.decibels(run.level().value())),
              cell(Wording.of(run.state()))),
          run.result(),
          needsRepeat(run) ? Text.of("runs.repeat") : "");
    }
    table.print(pages, Text.of("runs.title"));
  }

  private List<WaveformSection.Stack> stacks() {
    List<WaveformSection.Stack> stacks = new ArrayList<>();
    for (int hz : LevelSeries.frequenciesHz(runs)) {
      for (Ear ear : Ear.SIDES) {
        List<Trace> traces =
            LevelSeries.of(runs, ear, hz).runs().stream().map(this::trace).toList();
        stacks.add(
            new WaveformSection.Stack(
                Text.of("waves.panel", Wording.of(ear), Figures.PRINT.frequency(hz)),
                Style.colourOf(ear),
                traces));
      }
    }
    return stacks;
  }

  private Trace trace(Run run) {
    String number = Text.of("waves.run", number(run));
    List<String> details =
        needsRepeat(run) ? List.of(number, Text.of("waves.repeat")) : List.of(number);
    return new Trace(Figures.PRINT.level(run.level()), details, run.result());
  }

  private boolean needsRepeat(Run run) {
    return LevelSeries.of(runs, run.ear(), run.hz()).needsRepeat(run);
  }

  private int number(Run run) {
    return runs.indexOf(run) + 1;
  }
}
