package org.hearken.app.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.Fitting;
import org.hearken.acquisition.simulation.Fitting.Route;
import org.hearken.acquisition.simulation.PatientBuilder;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.Renderer;
import org.hearken.stimulus.Sound;
import org.hearken.stimulus.SpeechSound;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simulated patient, played what the product renders, by the wire's path and the fast one. */
class SimulatedHearingTest {
  private static final int ONSET = 24_000;
  private static final int FRAMES = 38_400;
  private static final Audiogram DEAD_RIGHT = Audiogram.flat(150, 10);
  private static final Renderer RENDERER =
      new Renderer(
          16_000,
          Stream.of(Transducer.values())
              .map(t -> SimulatedCalibration.of(t, SpeechSound.builtIn()))
              .toList(),
          LevelLimits.ADULT,
          10,
          60,
          SpeechSound.builtIn());

  /** The left cochlea hears from 10 dB HL, and from the masker's level where that is more. */
  @ParameterizedTest
  @CsvSource({
    "INSERT, 1000, 60, , 0", "INSERT, 1000, 80, , 20", "SUPRA_AURAL, 500, 80, , 30",
        "CIRCUMAURAL, 2000, 60, , 10",
    "BONE, 1000, 40, , 30", "INSERT, 1000, 80, 40, 0", "INSERT, 250, 90, 40, 0",
        "INSERT, 4000, 100, 30, 20",
    "INSERT, 500, 100, 30, 20", "BONE, 2000, 40, 50, 0", "INSERT, 1000, 80, 5, 20",
        "INSERT, 1000, 50, -10, 0"
  })
  void aDeadEarAnswersOnlyByWhatCrossesAndIsNotMasked(
      Transducer transducer, int hz, double dbHl, @Nullable Double masker, double sensationDb) {
    assertHeard(b -> b, DEAD_RIGHT, tone(transducer, hz, dbHl, masker), sensationDb);
  }

  @ParameterizedTest
  @CsvSource({
    "INSERT, 70, 40, 30",
    "INSERT, 40, 80, 0",
    "BONE, 55, 65, 15",
    "SOUND_FIELD, 60, , 20",
    "INSERT, 40, , 0"
  })
  void theTestEarHearsFromItsThresholdWhateverIsInTheOther(
      Transducer transducer, double dbHl, @Nullable Double masker, double sensationDb) {
    assertHeard(b -> b, Audiogram.flat(40, 0), tone(transducer, 2000, dbHl, masker), sensationDb);
  }

  @Test
  void boneBypassesTheMiddleEarAndTooMuchNoiseCrossesBack() {
    UnaryOperator<PatientBuilder> conductive = b -> b.bone(Audiogram.flat(5, 60));
    assertHeard(conductive, Audiogram.flat(45, 60), tone(Transducer.INSERT, 1000, 40, null), 0);
    assertHeard(conductive, Audiogram.flat(45, 60), tone(Transducer.BONE, 1000, 25, null), 20);
    assertHeard(conductive, Audiogram.flat(45, 60), tone(Transducer.BONE, 1000, 25, 80.0), 0);
  }

  @ParameterizedTest
  @CsvSource({
    "/m/, false, true",
    "/g/, false, true",
    "/t/, false, false",
    "/s/, false, false",
    "/t/, true, true",
    "/s/, true, true"
  })
  void aSlopingLossHidesTheHighSoundsUntilTheAidsAreIn(String sound, boolean aided, boolean heard) {
    Map<Integer, Double> sloping = Map.of(500, 20.0, 1500, 40.0, 2500, 75.0);
    for (boolean wire : List.of(true, false)) {
      PatientBuilder infant =
          SimulatedPatient.builder(Audiogram.of(sloping, sloping), 1).infant(true).hearingAids();
      double[] uv =
          evoked(infant, new Stimulus.Speech(Ear.BOTH, sound, new DbSpl(65), aided), wire);
      if (heard) {
        assertThat(uv[peakMs(uv)]).isGreaterThan(4);
        assertThat(peakMs(uv)).isBetween(190, 230);
      } else {
        assertThat(size(uv)).isZero();
      }
    }
  }

  @Test
  void theGrowthConstantAndTheSizeAreThePatients() {
    Stimulus tone = tone(Transducer.INSERT, 1000, 48, null);
    Audiogram audiogram = Audiogram.flat(40, 40);
    double usual = size(evoked(SimulatedPatient.builder(audiogram, 1), tone, false));
    double steep = size(evoked(SimulatedPatient.builder(audiogram, 1).growthDb(8), tone, false));

    assertThat(steep / usual)
        .isCloseTo((1 - Math.exp(-1)) / (1 - Math.exp(-8 / 22.3)), within(0.03));
    assertThat(size(evoked(SimulatedPatient.builder(audiogram, 1).responseUv(0), tone, true)))
        .isZero();
  }

  /**
   * Compares with the growth formula, scaled by the same patient's answer 60 dB above threshold.
   */
  private static void assertHeard(
      UnaryOperator<PatientBuilder> traits,
      Audiogram audiogram,
      Stimulus stimulus,
      double sensationDb) {
    double[] loud =
        evoked(
            SimulatedPatient.builder(Audiogram.flat(0, 0), 1),
            tone(Transducer.INSERT, 1000, 60, null),
            false);
    double[] fast = evoked(traits.apply(SimulatedPatient.builder(audiogram, 1)), stimulus, false);
    double shortfall = Math.exp(-sensationDb / 22.3);
    assertThat(size(fast) / size(loud) * (1 - Math.exp(-60 / 22.3)))
        .isCloseTo(1 - shortfall, within(0.015));

    // On the wire the masker's own onset takes one sweep's variation, so sizes agree only roughly.
    double[] wire = evoked(traits.apply(SimulatedPatient.builder(audiogram, 1)), stimulus, true);
    if (sensationDb == 0) {
      assertThat(size(wire)).isZero();
    } else {
      assertThat(size(wire) / size(fast)).isBetween(0.6, 1.6);
      assertThat((double) peakMs(wire)).isCloseTo(190 + 35 * shortfall, within(12.0));
    }
  }

  /** 700 ms of noiseless EEG from the onset, at 1 kHz. */
  private static double[] evoked(PatientBuilder builder, Stimulus stimulus, boolean wire) {
    SimulatedPatient patient = builder.backgroundUv(0).build();
    boolean field = stimulus.transducer() == Transducer.SOUND_FIELD;
    patient.setFitting(
        new Fitting(
            Route.valueOf(stimulus.transducer().name()),
            true,
            !field || stimulus.ear() != Ear.RIGHT,
            stimulus instanceof Stimulus.Speech speech && speech.aided()));
    short[] right = pcm(RENDERER.render(stimulus, true), ONSET, 0);
    short[] left =
        RENDERER.masker(stimulus).map(noise -> pcm(noise, 0, FRAMES)).orElse(new short[FRAMES]);
    if (!wire) {
      double[] uv = new double[2200];
      patient.hear(
          Arrays.copyOfRange(left, ONSET - 1600, ONSET + 1600),
          Arrays.copyOfRange(right, ONSET - 1600, ONSET + 1600),
          1.4);
      patient.eeg(uv, uv.length);
      return Arrays.copyOfRange(uv, 1500, 2200);
    }
    double[] uv = new double[FRAMES];
    double[] block = new double[128];
    for (int at = 0; at < FRAMES; at += 128) {
      patient.listen(
          Arrays.copyOfRange(left, at, at + 128),
          Arrays.copyOfRange(right, at, at + 128),
          128,
          block);
      System.arraycopy(block, 0, uv, at, 128);
    }
    return IntStream.range(0, 700).mapToDouble(ms -> uv[ONSET + 16 * ms]).toArray();
  }

  private static short[] pcm(Sound sound, int from, int loopedFrames) {
    Random dither = new Random(from);
    double[] counts = sound.sumInCounts();
    short[] pcm = new short[FRAMES];
    for (int i = 0; i < Math.max(counts.length, loopedFrames); i++) {
      pcm[from + i] =
          (short) Math.round(counts[i % counts.length] + dither.nextDouble() - dither.nextDouble());
    }
    return pcm;
  }

  private static Stimulus tone(
      Transducer transducer, int hz, double dbHl, @Nullable Double masker) {
    return new Stimulus.Tone(
        Ear.RIGHT, transducer, hz, new DbHl(dbHl), masker == null ? null : new DbHl(masker));
  }

  private static double size(double[] uv) {
    return uv[peakMs(uv)] - Arrays.stream(uv).min().orElseThrow();
  }

  private static int peakMs(double[] uv) {
    return IntStream.range(0, uv.length)
        .boxed()
        .max(Comparator.comparingDouble(ms -> uv[ms]))
        .orElseThrow();
  }
}
