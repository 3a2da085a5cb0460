package org.hearken.app.offline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Question;

/** Watches each channel of a derivation for the faults that mixing them would hide. */
final class ChannelWatch {
  private static final int SLOTS_A_SECOND = 100;

  /** One sample on a rail is no fault: many writers set the range to the data's own extremes. */
  private static final int CLIPPED_SAMPLES = 3;

  /** EEG that never spans this much is in volts or millivolts, whatever the file says. */
  private static final double LEAST_SPAN_UV = 1;

  private final List<Channel> channels;
  private final double[] least;
  private final double[] most;
  private final int[] onRail;
  private final BitSet clipped = new BitSet();
  private long samples;

  ChannelWatch(List<Channel> channels) {
    this.channels = channels;
    least = channels.stream().mapToDouble(c -> Double.POSITIVE_INFINITY).toArray();
    most = channels.stream().mapToDouble(c -> Double.NEGATIVE_INFINITY).toArray();
    onRail = new int[channels.size()];
  }

  void accept(double[][] uv, int count) {
    for (int c = 0; c < uv.length; c++) {

      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      double[] row = uv[c];
      for (int i = 0; i < count; i++) {
        low = row[i] < low ? row[i] : low;
        high = row[i] > high ? row[i] : high;
      }
      least[c] = Math.min(least[c], low);
      most[c] = Math.max(most[c], high);
      if (low <= channels.get(c).minUv() || high >= channels.get(c).maxUv()) {
        noteClipping(c, row, count);
      } else if (count > 0) {
        onRail[c] = 0;
      }
    }
    samples += count;
  }

  private void noteClipping(int c, double[] uv, int count) {
    Channel channel = channels.get(c);
    for (int i = 0; i < count; i++) {
      onRail[c] = uv[i] <= channel.minUv() || uv[i] >= channel.maxUv() ? onRail[c] + 1 : 0;
      if (onRail[c] >= CLIPPED_SAMPLES) {
        clipped.set(slot((samples + i) / channel.rateHz()));
      }
    }
  }

  /** Whether no further sample can change the {@link #verdict}. */
  boolean settled() {
    return IntStream.range(0, channels.size()).allMatch(c -> most[c] - least[c] >= LEAST_SPAN_UV);
  }

  boolean clippedWithin(double fromSeconds, double toSeconds) {
    int next = clipped.nextSetBit(slot(fromSeconds));
    return next >= 0 && next <= slot(toSeconds);
  }

  private static int slot(double seconds) {
    return (int) Math.max(0, seconds * SLOTS_A_SECOND);
  }

  /** Refuses a scale so small that any recording would pass for quiet, and so for "absent". */
  List<String> verdict() throws BadRecordingException {
    List<String> warnings = new ArrayList<>();
    double widest = 0;
    for (int c = 0; c < channels.size(); c++) {
      String name = "Channel \"" + channels.get(c).label() + "\"";
      widest = Math.max(widest, most[c] - least[c]);
      if (most[c] == least[c]) {
        warnings.add(name + " is flat throughout.");
      }
    }
    if (widest > 0 && widest < LEAST_SPAN_UV && Double.isInfinite(channels.get(0).maxUv())) {
      throw new BadRecordingException(
          Question.UNIT,
          "the samples span under 1 µV, so they are not in microvolts; give --unit, or the unit in the"
              + " heading, as in \""
              + channels.get(0).label()
              + " (V)\"");
    }
    return warnings;
  }
}
