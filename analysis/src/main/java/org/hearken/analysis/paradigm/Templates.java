package org.hearken.analysis.paradigm;

import java.util.List;

/**
 * The responses that the guided detector looks for: each shape at each latency.
 *
 * @param stepMs a sweep is matched as the changes between means of this length
 */
public record Templates(double stepMs, List<Shape> shapes, Latencies latencies, Usual usual) {

  /** A bell curve, so long after its shape's latency. {@code widthMs} is its standard deviation. */
  public record Wave(double afterMs, double widthMs, double uv) {
    public Wave {
      Paradigm.require(widthMs > 0, "waves with a width");
    }
  }

  /** A response whose size, as the paradigm measures it, is 1 µV. */
  public record Shape(List<Wave> waves) {
    public Shape {
      waves = List.copyOf(waves);
      Paradigm.require(!waves.isEmpty(), "a wave in each shape");
    }
  }

  /**
   * The latencies that are tried, and a bell curve of how likely they are.
   *
   * @param quieterMs a quieter sound's response is about this much later, give or take as much
   */
  public record Latencies(
      double fromMs,
      double toMs,
      double everyMs,
      double likeliestMs,
      double spreadMs,
      double quieterMs) {
    public Latencies {
      Paradigm.require(
          everyMs > 0 && toMs >= fromMs && toMs - fromMs < 100 * everyMs, "1 to 100 latencies");
      Paradigm.require(spreadMs > 0 && quieterMs > 0, "latencies with a spread and a delay");
    }

    public int count() {
      return (int) Math.round((toMs - fromMs) / everyMs) + 1;
    }
  }

  /** The usual response to a loud sound, and the earliest and latest that it may come. */
  public record Usual(Shape shape, double latencyMs, double earliestMs, double latestMs) {}

  public Templates {
    shapes = List.copyOf(shapes);
    Paradigm.require(!shapes.isEmpty(), "a shape for its templates");
  }
}
