package org.hearken.app.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.acquisition.simulation.Subject;

/**
 * A subject that writes the truth into the EEG channel: after each 80 ms burst, a ramp whose
 * microvolts are a quarter of the milliseconds since the burst really began.
 */
final class Wiretap implements Subject {
  private static final int FRAMES_A_MS = RATE_HZ / 1000;
  private long frame;
  private long firstSound = -RATE_HZ;
  private double energy;
  private double moment;

  @Override
  public void listen(short[] left, short[] right, int frames, double[] eegUv) {
    for (int i = 0; i < frames; i++, frame++) {
      if (right[i] != 0 && frame - firstSound > RATE_HZ / 2) {
        firstSound = frame;
        energy = 0;
        moment = 0;
      }
      double power = (double) right[i] * right[i];
      energy += power;
      moment += power * frame;
      long sinceMs = (frame - firstSound) / FRAMES_A_MS;
      // A burst's energy is centred 40 ms after its onset.
      eegUv[i] =
          sinceMs >= 100 && sinceMs < 220 ? ((frame - moment / energy) / FRAMES_A_MS + 40) / 4 : 0;
    }
  }

  /** How much later than the truth each onset in a recording is. */
  static List<Double> onsetErrorsMs(Path file) throws IOException {
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      DoubleStream.Builder samples = DoubleStream.builder();
      recording.read(List.of(0), (uv, count) -> Arrays.stream(uv[0], 0, count).forEach(samples));
      double[] uv = samples.build().toArray();
      List<Double> errors = new ArrayList<>();
      for (Event event : recording.events()) {
        int onset = (int) Math.round(event.seconds() * RATE_HZ);
        boolean spoilt =
            recording.events().stream()
                .anyMatch(
                    gap ->
                        gap.label().equals("BAD_gap")
                            && Math.abs(gap.seconds() - event.seconds()) < 0.4);
        if (event.label().startsWith("right") && !spoilt) {
          double bias = median(ms -> uv[onset - ms * FRAMES_A_MS]);
          errors.add(median(ms -> 4 * (uv[onset + ms * FRAMES_A_MS] - bias) - ms));
        }
      }
      return errors;
    }
  }

  private static double median(IntToDoubleFunction atMs) {
    return IntStream.range(110, 195).mapToDouble(atMs).sorted().toArray()[42];
  }
}
