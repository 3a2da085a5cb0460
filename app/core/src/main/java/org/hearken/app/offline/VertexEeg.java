package org.hearken.app.offline;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Question;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;

/** A whole recording's vertex channel, or its only EEG channel, held in memory. */
@SuppressWarnings("ArrayRecordComponent") // Samples, which are never compared.
public record VertexEeg(double[] uv, double rateHz) {
  /** Over an hour at 1 kHz; the rest of a longer recording is left out. */
  private static final int MOST_SAMPLES = 4_000_000;

  public static VertexEeg read(Path file) throws IOException {
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      int channel = new ChannelChoice(recording.channels()).standard();
      if (recording.channels().get(channel).scale() == Channel.Scale.UNSTATED) {
        throw new BadRecordingException(Question.UNIT, "its EEG channel names no known unit");
      }
      DoubleBuffer samples = DoubleBuffer.allocate(MOST_SAMPLES);
      recording.read(
          List.of(channel),
          (uv, count) -> samples.put(uv[0], 0, Math.min(count, samples.remaining())));
      return new VertexEeg(
          Arrays.copyOf(samples.array(), samples.position()),
          recording.channels().get(channel).rateHz());
    }
  }
}
