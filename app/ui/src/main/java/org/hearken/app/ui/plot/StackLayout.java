package org.hearken.app.ui.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hearken.app.plot.WaveformPlot;
import org.hearken.stimulus.Ear;

/** Where each trace goes: a column for each sound, loudest on top, wrapped to the width. */
record StackLayout(WaveformPlot plot, List<Column> columns, double height) {
  static final double HEADING_HEIGHT = 24;
  static final double AXIS_HEIGHT = 34;

  /** Room on the left of the curves for the level and the outcome, and on their right. */
  static final double GUTTER = 96;

  static final double MARGIN = 22;

  private static final double MIN_COLUMN_WIDTH = 270;
  private static final double MAX_COLUMN_WIDTH = 900;
  private static final double MIN_ROW_HEIGHT = 76;
  private static final double MAX_ROW_HEIGHT = 300;

  /** The traces of one ear and sound, and the top left corner of their heading. */
  record Column(double x, double y, List<Trace> traces) {
    double rowY(int row, WaveformPlot plot) {
      return y + HEADING_HEIGHT + row * plot.height();
    }
  }

  private record Slot(int band, int place, List<Trace> traces) {}

  static StackLayout of(List<Trace> traces, double width, double height) {
    List<List<Trace>> sounds = bySound(traces);
    List<Slot> slots = slots(sounds, Math.max(1, (int) (width / MIN_COLUMN_WIDTH)));
    boolean sided = slots.size() > 1 && width >= 2 * MIN_COLUMN_WIDTH;
    int across = Math.max(sided ? 2 : 1, slots.stream().mapToInt(Slot::place).max().orElse(0) + 1);
    int[] bandRows = new int[slots.get(slots.size() - 1).band() + 1];
    slots.forEach(
        slot -> bandRows[slot.band()] = Math.max(bandRows[slot.band()], slot.traces().size()));
    double room = height - bandRows.length * (HEADING_HEIGHT + AXIS_HEIGHT);
    double rowHeight = Math.floor(room / IntStream.of(bandRows).sum());
    double columnWidth = Math.floor(Math.min(MAX_COLUMN_WIDTH, width / across));
    WaveformPlot plot =
        new WaveformPlot(
            Trace.range(traces),
            columnWidth - GUTTER - MARGIN,
            Math.max(MIN_ROW_HEIGHT, Math.min(MAX_ROW_HEIGHT, rowHeight)));
    List<Column> columns = new ArrayList<>();
    double y = 0;
    for (int band = 0; band < bandRows.length; band++) {
      for (Slot slot : slots) {
        if (slot.band() == band) {
          columns.add(new Column(slot.place() * columnWidth, y, slot.traces()));
        }
      }
      y += HEADING_HEIGHT + bandRows[band] * plot.height() + AXIS_HEIGHT;
    }
    return new StackLayout(plot, columns, y);
  }

  /** As on the audiogram, the right ear is on the left, even if the other has no such sound. */
  private static List<Slot> slots(List<List<Trace>> sounds, int fitting) {
    List<Slot> slots = new ArrayList<>();
    boolean sided =
        fitting > 1
            && sounds.size() > 1
            && sounds.stream().anyMatch(one -> one.get(0).stimulus().ear() != Ear.BOTH);
    int band = -1;
    Series before = null;
    for (List<Trace> sound : sounds) {
      Series series = sound.get(0).series();
      if (sided) {
        boolean partner =
            before != null
                && series.ear() == Ear.LEFT
                && series.inAnyEar().equals(before.inAnyEar());
        band += partner ? 0 : 1;
        slots.add(new Slot(band, series.ear() == Ear.LEFT ? 1 : 0, sound));
      } else {
        slots.add(new Slot(slots.size() / fitting, slots.size() % fitting, sound));
      }
      before = series;
    }
    return slots;
  }

  private static List<List<Trace>> bySound(List<Trace> traces) {
    Map<Series, List<Trace>> sounds = new TreeMap<>(Series.ORDER);
    traces.stream()
        .sorted(Comparator.comparingDouble(trace -> -trace.stimulus().level().value()))
        .forEach(
            trace -> sounds.computeIfAbsent(trace.series(), first -> new ArrayList<>()).add(trace));
    return List.copyOf(sounds.values());
  }
}
