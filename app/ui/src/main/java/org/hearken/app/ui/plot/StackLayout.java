package org.hearken.app.ui.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hearken.app.plot.WaveformPlot;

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

  static StackLayout of(List<Trace> traces, double width, double height) {
    List<List<Trace>> sounds = bySound(traces);
    int fitting = Math.max(1, (int) (width / MIN_COLUMN_WIDTH));
    // An even count keeps the two ears of a frequency side by side.
    int across = sounds.size() <= fitting ? sounds.size() : Math.max(1, fitting / 2 * 2);
    int[] bandRows = new int[(sounds.size() + across - 1) / across];
    for (int i = 0; i < sounds.size(); i++) {
      bandRows[i / across] = Math.max(bandRows[i / across], sounds.get(i).size());
    }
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
      for (int i = band * across; i < Math.min(sounds.size(), (band + 1) * across); i++) {
        columns.add(new Column((i % across) * columnWidth, y, sounds.get(i)));
      }
      y += HEADING_HEIGHT + bandRows[band] * plot.height() + AXIS_HEIGHT;
    }
    return new StackLayout(plot, columns, y);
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
