package org.hearken.acquisition.formats.wav;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.formats.parsing.Limit;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sounds on a recorded copy of the stimulus. A sound is where the power rises above the
 * track's own noise, so level, polarity and a DC bias do not matter.
 */
final class StimulusTrack {
  private static final double STEP_SECONDS = 0.005;

  /** Sounds closer than this are one stimulus, such as a word or a train of clicks. */
  private static final double QUIET_SECONDS = 0.3;

  /** So many quiet sounds, from all over the file, settle its rise. */
  private static final int RISE_VOTERS = 100;

  private static final int FEWEST_VOTERS = 8;

  /** Fewer will do once their power adds up to this many times the noise's. */
  private static final double SETTLING_POWER = 20_000;

  private record Sound(long frame, long frames, double variance) {}

  private interface Windows {
    void accept(long index, double mean, double variance) throws BadRecordingException;
  }

  private final WavSamples samples;
  private final int channel;
  private final Consumer<String> warnings;
  private final int rateHz;
  private final int stepFrames;

  StimulusTrack(WavSamples samples, int channel, Consumer<String> warnings) {
    this.samples = samples;
    this.channel = channel;
    this.warnings = warnings;
    rateHz = samples.format().rateHz();
    stepFrames = (int) Math.max(2, Math.round(rateHz * STEP_SECONDS));
  }

  List<Event> events() throws IOException {
    NoiseFloor noise = noise();
    List<Sound> sounds = withoutSpikes(sounds(noise));
    warnOf(sounds, noise);
    int rise = commonRise(sounds, noise);
    List<Event> events = new ArrayList<>();
    BurstStart start = null;
    for (Sound sound : sounds) {
      start = startOf(sound, noise, BurstStart.loudFor(rise), start);
      if (start != null) {
        events.add(new Event(start.seconds(rise), (double) sound.frames() / rateHz, "stimulus"));
      }
    }
    return List.copyOf(events);
  }

  /** A file's sounds share one rise, which no single quiet one could show. */
  private int commonRise(List<Sound> all, NoiseFloor noise) throws IOException {
    List<Sound> sounds =
        all.stream()
            .filter(
                sound -> Math.sqrt(2 * sound.variance() / noise.variance()) < 1.1 * BurstStart.LOUD)
            .toList();
    List<RiseFit> fits = new ArrayList<>();
    double usualPower = sounds.stream().mapToDouble(Sound::variance).average().orElse(1);
    double needed = Math.max(FEWEST_VOTERS, SETTLING_POWER * noise.variance() / usualPower);
    int voters = (int) Math.min(Math.min(RISE_VOTERS, needed), sounds.size());
    BurstStart start = null;
    for (int i = 0; i < voters; i++) {
      start =
          startOf(
              sounds.get((int) ((long) i * sounds.size() / voters)), noise, BurstStart.LOUD, start);
      Optional.ofNullable(start).flatMap(BurstStart::fit).ifPresent(fits::add);
    }
    return RiseFit.commonRise(fits);
  }

  /** Null for what is only the end of a pulse. */
  private @Nullable BurstStart startOf(
      Sound sound, NoiseFloor noise, double loud, @Nullable BurstStart previous)
      throws IOException {
    long first = Math.max(0, sound.frame() - 8L * stepFrames);
    double[] around = new double[18 * stepFrames];
    double[] stretch = Arrays.copyOf(around, samples.read(channel, first, around, 1));
    return endsPulse(stretch, noise.restingLevel())
        ? null
        : new BurstStart(
            stretch,
            first,
            (int) (sound.frame() - first),
            rateHz,
            Math.sqrt(noise.variance()),
            loud,
            previous);
  }

  private NoiseFloor noise() throws IOException {
    long steps = samples.frames() / stepFrames;
    NoiseFloor.Survey survey = new NoiseFloor.Survey(steps);
    StepSums group = new StepSums(stepFrames, NoiseFloor.Survey.GROUP + 1);
    for (long step : survey.groupStarts()) {
      eachWindow(step, step + group.room(), group, survey::add);
    }
    return survey.floor(samples.format().step());
  }

  private List<Sound> sounds(NoiseFloor noise) throws IOException {
    List<Sound> sounds = new ArrayList<>();
    long[] lastQuiet = {-1};
    eachWindow(
        0,
        samples.frames() / stepFrames,
        new StepSums(stepFrames, Math.max(1, 16_384 / stepFrames)),
        (index, mean, variance) -> {
          if (variance < (noise.variance() + noise.soundVariance()) / 2) {
            lastQuiet[0] = index;
          } else if (variance > noise.soundVariance()) {
            long frame = index * stepFrames;
            Sound last = sounds.isEmpty() ? null : sounds.get(sounds.size() - 1);
            if (last != null && frame - last.frame() - last.frames() < QUIET_SECONDS * rateHz) {
              sounds.set(
                  sounds.size() - 1,
                  new Sound(
                      last.frame(), frame - last.frame(), Math.max(variance, last.variance())));
            } else {
              // A faint sound may hover under the threshold for some time before it crosses.
              long start = Math.min(index, lastQuiet[0] + 2) * stepFrames;
              Limit.EVENTS.check(sounds.size() + 1L);
              sounds.add(new Sound(start, frame - start, variance));
            }
          }
        });
    return sounds;
  }

  private void warnOf(List<Sound> sounds, NoiseFloor noise) {
    long faint = sounds.stream().filter(s -> s.variance() < 1.5 * noise.soundVariance()).count();
    if (sounds.isEmpty()) {
      warnings.accept("No sound stands out from the noise on channel 2.");
    } else if (sounds.stream().anyMatch(sound -> sound.frames() > 3L * rateHz)) {
      warnings.accept("Channel 2 sounds for over 3 s on end; stimuli within that were not found.");
    } else if (faint > 0) {
      warnings.accept(
          "Sounds that barely stand out from the noise on channel 2: "
              + faint
              + ". They may be mistimed, and others missed.");
    }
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
  private static boolean endsPulse(double[] stretch, double restingLevel) {
    int part = stretch.length / 4;

    double before = 0;
    double reach = 0;
    for (int i = 0; i < part; i++) {
      before += (stretch[i] - restingLevel) / part;
      reach = Math.max(reach, Math.abs(stretch[stretch.length - 1 - i] - restingLevel));
    }
    return Math.abs(before) > 2 * reach;
  }

  /** Windows two steps long, one step apart, so that no edge hides between two of them. */
  private void eachWindow(long firstStep, long endStep, StepSums block, Windows windows)
      throws IOException {
    Steps steps = new Steps(firstStep, windows);
    for (long first = firstStep; first < endStep; first += block.room()) {
      samples.sum(channel, first * stepFrames, block);
      steps.accept(block);
    }
  }

  /** Makes a window of each step and the one before. */
  private final class Steps {
    private final Windows windows;
    private long step;
    private double sum = Double.NaN;
    private double squares;

    Steps(long first, Windows windows) {
      step = first;
      this.windows = windows;
    }

    void accept(StepSums block) throws BadRecordingException {
      for (int i = 0; i < block.count(); i++, step++) {
        if (!Double.isFinite(block.squared(i))) {
          throw new BadRecordingException("channel 2 holds values that are not numbers");
        }
        if (!Double.isNaN(sum)) {
          double mean = (sum + block.plain(i)) / (2 * stepFrames);
          windows.accept(
              step - 1, mean, (squares + block.squared(i)) / (2 * stepFrames) - mean * mean);
        }
        sum = block.plain(i);
        squares = block.squared(i);
      }
    }
  }
}
