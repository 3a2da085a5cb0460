package org.hearken.acquisition.replay;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hearken.acquisition.Lead;
import org.hearken.acquisition.Montage;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Recording;

/** The channels of a recording that can be streamed together, each scaled to 24 bits. */
record ReplayedChannels(List<Integer> numbers, double rateHz, Montage montage) {
  static final int FULL_SCALE_COUNTS = (1 << 23) - 1;

  /** Wider rails would make steps of over 0.05 uV, so the samples' own range is used. */
  private static final double WIDEST_RAIL = 400_000;

  /** The most that a BDF header can state. */
  private static final double LARGEST_FULL_SCALE = 9_999_999;

  /** Takes those at the commonest rate; of two such rates, the faster. */
  static ReplayedChannels of(Recording recording) throws IOException {
    List<Channel> channels = recording.channels();
    Map.Entry<Double, List<Integer>> group =
        IntStream.range(0, channels.size())
            .boxed()
            .filter(n -> channels.get(n).rateHz() >= 1)
            .collect(Collectors.groupingBy(n -> channels.get(n).rateHz()))
            .entrySet()
            .stream()
            .max(
                Comparator.<Map.Entry<Double, List<Integer>>>comparingInt(e -> e.getValue().size())
                    .thenComparing(Map.Entry::getKey))
            .orElseThrow(() -> new BadRecordingException("it has no signal to replay"));
    List<Integer> numbers = group.getValue();
    double[] ranges = ranges(recording, numbers);
    List<Lead> leads =
        IntStream.range(0, ranges.length)
            .mapToObj(i -> lead(channels.get(numbers.get(i)), ranges[i]))
            .toList();
    return new ReplayedChannels(
        numbers, group.getKey(), new Montage((int) Math.round(group.getKey()), leads));
  }

  private static double[] ranges(Recording recording, List<Integer> numbers) throws IOException {
    double[] rails =
        numbers.stream()
            .map(recording.channels()::get)
            .mapToDouble(c -> Math.max(Math.abs(c.minUv()), Math.abs(c.maxUv())))
            .toArray();
    if (Arrays.stream(rails).allMatch(rail -> rail <= WIDEST_RAIL)) {
      return rails;
    }
    double[] peaks = new double[rails.length];
    recording.read(
        numbers,
        (uv, count) -> {
          for (int i = 0; i < peaks.length; i++) {
            for (int n = 0; n < count; n++) {
              peaks[i] =
                  Double.isFinite(uv[i][n]) ? Math.max(peaks[i], Math.abs(uv[i][n])) : peaks[i];
            }
          }
        });
    // Twice the peak, so that the largest sample is not taken for clipping.
    Arrays.setAll(peaks, i -> rails[i] <= WIDEST_RAIL ? rails[i] : 2 * peaks[i]);
    return peaks;
  }

  private static Lead lead(Channel channel, double range) {
    double fullScale =
        BigDecimal.valueOf(Math.max(1, Math.min(LARGEST_FULL_SCALE, range)))
            .round(new MathContext(range < 1e6 ? 6 : 7, RoundingMode.UP))
            .doubleValue();

    return new Lead(
        channel.label(),
        channel.scale() == Channel.Scale.MICROVOLTS ? Lead.MICROVOLTS : "",
        fullScale,
        FULL_SCALE_COUNTS);
  }
}
