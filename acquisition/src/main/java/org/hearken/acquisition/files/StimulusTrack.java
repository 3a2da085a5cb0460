package org.hearken.acquisition.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the sounds on a recorded copy of the stimulus. A sound is where the power rises above the
 * track's own noise, so level, polarity and a DC bias do not matter.
 */
final class StimulusTrack {
  private static final double STEP_SECONDS = 0.005;

  /** Sounds closer than this are one stimulus, such as a word or a train of clicks. */
  private static final double QUIET_SECONDS = 0.3;

  private static final int NOISE_WINDOWS = 20_000;

  private record Sound(long frame, long frames) {}

  private interface Windows {
    void accept(long index, double mean, double variance);
  }

  private final WavSamples samples;
  private final int channel;
  private final Consumer<String> warnings;
  private final int rateHz;
  private final int stepFrames;
  private double restingLevel;
  private double noiseVariance;
  private double soundVariance;

  StimulusTrack(WavSamples samples, int channel, Consumer<String> warnings) {
    this.samples = samples;
    this.channel = channel;
    this.warnings = warnings;
    rateHz = samples.format().rateHz();
    stepFrames = (int) Math.max(2, Math.round(rateHz * STEP_SECONDS));
  }

  List<Event> events() throws IOException {
    List<Sound> sounds = measureNoise() ? withoutSpikes(sounds()) : List.of();
    if (sounds.isEmpty()) {
      warnings.accept("No sound stands out from the noise on channel 2.");
    } else if (sounds.stream().anyMatch(sound -> sound.frames() > 3L * rateHz)) {
      warnings.accept("Channel 2 sounds for over 3 s on end; stimuli within that were not found.");
    }
    List<BurstStart> starts = new ArrayList<>();
    List<Sound> kept = new ArrayList<>();
    int before = 8 * stepFrames;
    double[] around = new double[before + 10 * stepFrames];
    for (Sound sound : sounds) {
      long first = Math.max(0, sound.frame() - before);
      int count = samples.read(channel, first, around, 1);
      double[] stretch = Arrays.copyOf(around, count);
      if (!endsPulse(stretch)) {
        int found = (int) (sound.frame() - first);
        starts.add(new BurstStart(stretch, first, found, rateHz, Math.sqrt(noiseVariance)));
        kept.add(sound);
      }
    }
    double[] onsets = BurstStart.seconds(starts);
    return IntStream.range(0, onsets.length)
        .mapToObj(i -> new Event(onsets[i], (double) kept.get(i).frames() / rateHz, "stimulus"))
        .toList();
  }

  /** Most of a track is silence, so the low quantiles of its power describe the noise. */
  private boolean measureNoise() throws IOException {
    long stride = samples.frames() / stepFrames / NOISE_WINDOWS + 1;
    DoubleStream.Builder means = DoubleStream.builder();
    DoubleStream.Builder variances = DoubleStream.builder();
    eachWindow(
        (index, mean, variance) -> {
          if (index % stride == 0) {
            means.add(mean);
            variances.add(variance);
          }
        });
    double[] power = variances.build().sorted().toArray();
    if (power.length == 0) {
      return false;
    }
    restingLevel = means.build().sorted().toArray()[power.length / 2];
    double rounding = Math.pow(samples.format().step(), 2) / 12;
    noiseVariance = Math.max(rounding, power[power.length * 3 / 10]);
    // The narrower the noise's band, the more its power varies from window to window. For Gaussian
    // noise this power of the spread keeps false alarms under one window in ten million.
    double spread = noiseVariance / Math.max(rounding, power[power.length / 20]);
    double margin = noiseVariance == rounding ? 8 : Math.min(30, Math.pow(spread, 4.5));
    soundVariance = noiseVariance * Math.max(2.5, margin);
    return true;
  }

  private List<Sound> sounds() throws IOException {
    List<Sound> sounds = new ArrayList<>();
    eachWindow(
        (index, mean, variance) -> {
          if (variance > soundVariance) {
            long frame = index * stepFrames;
            Sound last = sounds.isEmpty() ? null : sounds.get(sounds.size() - 1);
            if (last != null && frame - last.frame() - last.frames() < QUIET_SECONDS * rateHz) {
              sounds.set(sounds.size() - 1, new Sound(last.frame(), frame - last.frame()));
            } else {
              sounds.add(new Sound(frame, 0));
            }
          }
        });
    return sounds;
  }

  /** Among tone bursts, something that lasts an instant is interference. */
  private List<Sound> withoutSpikes(List<Sound> sounds) {
    long bursts = sounds.stream().filter(sound -> sound.frames() >= 6L * stepFrames).count();
    if (2 * bursts <= sounds.size()) {
      return sounds;
    }
    List<Sound> kept = sounds.stream().filter(sound -> sound.frames() > 2L * stepFrames).toList();
    if (kept.size() < sounds.size()) {
      warnings.accept(
          "Spikes on channel 2 were not taken for stimuli: " + (sounds.size() - kept.size()) + ".");
    }
    return kept;
  }

  /** A long trigger pulse has two edges, and the one back to rest is no stimulus. */
  private boolean endsPulse(double[] stretch) {
    int part = stretch.length / 4;
    double before = Arrays.stream(stretch, 0, part).average().orElse(0) - restingLevel;
    DoubleSummaryStatistics after =
        Arrays.stream(stretch, stretch.length - part, stretch.length).summaryStatistics();
    double reach = Math.max(after.getMax() - restingLevel, restingLevel - after.getMin());
    return Math.abs(before) > 2 * reach;
  }

  /** Windows two steps long, one step apart, so that no edge hides between two of them. */
  private void eachWindow(Windows windows) throws IOException {
    double[] block = new double[stepFrames * Math.max(1, 16_384 / stepFrames)];
    double lastSum = 0;
    double lastSquares = 0;
    long step = 0;
    for (long first = 0; first < samples.frames(); first += block.length) {
      int count = samples.read(channel, first, block, 1);
      for (int from = 0; from + stepFrames <= count; from += stepFrames, step++) {
        double sum = 0;
        double squares = 0;
        for (int i = from; i < from + stepFrames; i++) {
          sum += block[i];
          squares += block[i] * block[i];
        }
        if (!Double.isFinite(squares)) {
          throw new BadRecordingException("channel 2 holds values that are not numbers");
        }
        if (step > 0) {
          double mean = (sum + lastSum) / (2 * stepFrames);
          windows.accept(step - 1, mean, (squares + lastSquares) / (2 * stepFrames) - mean * mean);
        }
        lastSum = sum;
        lastSquares = squares;
      }
    }
  }
}
