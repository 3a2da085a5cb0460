package org.hearken.app.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hearken.analysis.Decision;
import org.hearken.app.selftest.Graph;
import org.hearken.app.selftest.GraphAxis;
import org.hearken.patients.Run;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;

/** The latencies and sizes of one ear's responses to one sound, against level. */
@ApiStatus.Internal
public final class LevelGraphs {
  private static final double LEVEL_MARGIN_DB = 5;

  private final List<Run> responses;

  /** Takes the fullest present run of each stimulus. A mark on any other run may be noise. */
  public LevelGraphs(List<Run> runs) {
    Map<Stimulus, Run> fullest = new LinkedHashMap<>();
    runs.stream()
        .filter(run -> run.decision() == Decision.PRESENT && !run.peaks().isEmpty())
        .sorted(Comparator.comparingDouble(LevelGraphs::level))
        .forEach(
            run ->
                fullest.merge(
                    run.stimulus(),
                    run,
                    (one, other) ->
                        other.result().accepted() > one.result().accepted() ? other : one));
    responses = List.copyOf(fullest.values());
  }

  public boolean isEmpty() {
    return responses.isEmpty();
  }

  /** A curve for each peak's name, in milliseconds. */
  public List<Graph.Curve> latencies() {
    Map<String, List<Graph.Point>> curves = new LinkedHashMap<>();
    responses.forEach(
        run -> run.peaks().forEach(peak -> add(curves, peak.name(), run, peak.latencyMs())));
    return curves(curves);
  }

  /** A curve for each kind of size, in microvolts, so that unlike sizes are never joined. */
  public List<Graph.Curve> sizes() {
    Map<String, List<Graph.Point>> curves = new LinkedHashMap<>();
    responses.forEach(
        run ->
            ResponseSize.of(run.peaks())
                .ifPresent(size -> add(curves, size.name(), run, size.uv())));
    return curves(curves);
  }

  /** Latency beside size, on axes that also hold {@code all}, which is both ears' responses. */
  public void draw(Pen pen, Ear ear, LevelGraphs all, double width, double height) {
    GraphAxis levels =
        GraphAxis.linear(
            Messages.of(
                responses.get(0).stimulus().level() instanceof DbHl ? "level.hl" : "level.spl"),
            all.responses.stream()
                .mapToDouble(LevelGraphs::level)
                .flatMap(db -> DoubleStream.of(db - LEVEL_MARGIN_DB, db + LEVEL_MARGIN_DB)));
    draw(
        pen.at(0, 0, ear),
        new Graph(levels, axis("latency", all.latencies()), latencies()),
        width / 2,
        height);
    draw(
        pen.at(width / 2, 0, ear),
        new Graph(levels, axis("size", all.sizes()), sizes()),
        width / 2,
        height);
  }

  /** Each curve is named at its loudest point, since a key could not tell them apart. */
  private static void draw(Pen pen, Graph graph, double width, double height) {
    GraphPlot plot = new GraphPlot(new Graph(graph.x(), graph.y(), List.of()), width, height);
    plot.draw(pen);
    for (Graph.Curve curve : graph.curves()) {
      pen.line(
          Ink.AVERAGE,
          curve.points().stream()
              .flatMapToDouble(point -> DoubleStream.of(plot.x(point.x()), plot.y(point.y())))
              .toArray());
      curve
          .points()
          .forEach(point -> pen.circle(Ink.PEAK_DOT, plot.x(point.x()), plot.y(point.y()), 3));
      Graph.Point last = curve.points().get(curve.points().size() - 1);
      pen.text(Ink.PEAK, curve.name(), plot.x(last.x()), plot.y(last.y()) - 7, Pen.Align.CENTRE);
    }
  }

  private static GraphAxis axis(String key, List<Graph.Curve> curves) {
    return GraphAxis.linear(
        Messages.of(key),
        DoubleStream.concat(
            DoubleStream.of(0),
            curves.stream().flatMap(curve -> curve.points().stream()).mapToDouble(Graph.Point::y)));
  }

  /** Masking changes a response, so masked runs have curves of their own. */
  private static void add(
      Map<String, List<Graph.Point>> curves, String name, Run run, double value) {
    curves
        .computeIfAbsent(
            run.stimulus().masker() == null ? name : Messages.of("masked", name),
            first -> new ArrayList<>())
        .add(new Graph.Point(level(run), value));
  }

  private static List<Graph.Curve> curves(Map<String, List<Graph.Point>> points) {
    return points.entrySet().stream()
        .map(one -> new Graph.Curve(Graph.Kind.MEASURED, one.getKey(), one.getValue()))
        .toList();
  }

  private static double level(Run run) {
    return run.stimulus().level().value();
  }
}
