package org.hearken.app.offline;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Recording;

/** What a recording holds: its signals in file order, each with its spread, and its events. */
public record Contents(List<String> warnings, List<Signal> signals, List<Event> events) {
  /**
   * One channel.
   *
   * @param sd of the unfiltered samples, without any that are missing; in microvolts for a voltage
   */
  public record Signal(Channel channel, long samples, double sd) {}

  /** Reads the file through once for each of its rates. */
  public static Contents of(Recording recording) throws IOException {
    List<Channel> channels = recording.channels();
    List<Spread> spreads = Stream.generate(Spread::new).limit(channels.size()).toList();
    Map<Double, List<Integer>> byRate =
        IntStream.range(0, channels.size())
            .boxed()
            .collect(Collectors.groupingBy(i -> channels.get(i).rateHz()));
    for (List<Integer> together : byRate.values()) {
      recording.read(
          together,
          (uv, count) -> {
            for (int row = 0; row < together.size(); row++) {
              spreads.get(together.get(row)).add(uv[row], count);
            }
          });
    }
    List<Signal> signals =
        IntStream.range(0, channels.size())
            .mapToObj(i -> new Signal(channels.get(i), spreads.get(i).samples, spreads.get(i).sd()))
            .toList();
    return new Contents(recording.warnings(), signals, recording.events());
  }

  /** Sums about the first sample, so that a large electrode offset costs no precision. */
  private static final class Spread {
    private long samples;
    private long numbers;
    private double origin;
    private double sum;
    private double squares;

    void add(double[] block, int count) {
      samples += count;
      for (int i = 0; i < count; i++) {
        if (Double.isFinite(block[i])) {
          if (numbers++ == 0) {
            origin = block[i];
          }
          double value = block[i] - origin;
          sum += value;
          squares += value * value;
        }
      }
    }

    double sd() {
      return numbers == 0 ? 0 : Math.sqrt(Math.max(0, squares - sum * sum / numbers) / numbers);
    }
  }
}
