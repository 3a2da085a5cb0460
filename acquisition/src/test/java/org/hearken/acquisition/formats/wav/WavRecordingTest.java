package org.hearken.acquisition.formats.wav;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.acquisition.formats.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WavRecordingTest {
  private static final int BURSTS = 12;
  @TempDir Path folder;

  /** Written by the JDK: a quarter of negative full scale on channel 1. */
  private Path wav(int rateHz, int bits, boolean floating, double[] stimulus) throws IOException {
    ByteBuffer data =
        ByteBuffer.allocate(stimulus.length * bits / 4).order(ByteOrder.LITTLE_ENDIAN);
    for (double value : stimulus) {
      for (double sample : new double[] {-0.25, value}) {
        long word =
            !floating
                ? Math.round(Math.scalb(sample, bits - 1))
                : bits == 32
                    ? Float.floatToIntBits((float) sample)
                    : Double.doubleToLongBits(sample);
        for (int shift = 0; shift < bits; shift += 8) {
          data.put((byte) (word >> shift));
        }
      }
    }
    AudioFormat.Encoding encoding =
        floating ? AudioFormat.Encoding.PCM_FLOAT : AudioFormat.Encoding.PCM_SIGNED;
    AudioFormat format = new AudioFormat(encoding, rateHz, bits, 2, bits / 4, rateHz, false);
    Path file = folder.resolve("a.wav");
    AudioSystem.write(
        new AudioInputStream(new ByteArrayInputStream(data.array()), format, stimulus.length),
        AudioFileFormat.Type.WAVE,
        file.toFile());
    return file;
  }

  private static double onset(int burst) {
    return 0.5 + burst * 0.61337;
  }

  private static double[] noise(int rateHz, double sd, double bias) {
    Random random = new Random(rateHz);
    return DoubleStream.generate(() -> bias + sd * random.nextGaussian())
        .limit((long) (onset(BURSTS) * rateHz))
        .toArray();
  }

  private void assertOnsets(Path file) throws IOException {
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      assertThat(recording.events())
          .extracting(Event::label)
          .hasSize(BURSTS)
          .containsOnly("stimulus");
      for (int i = 0; i < BURSTS; i++) {
        assertThat(recording.events().get(i).seconds()).isCloseTo(onset(i), within(0.002));
      }
    }
  }

  /** Every third burst is at half of full scale, and polarity alternates. */
  @ParameterizedTest
  @CsvSource({
    "16000, 1000, 0.5, 0, 0, true",
    "16000, 1000, 0.0002, 0, 0, true",
    "16000, 250, 0.002, 0.0003, 0.2, true",
    "16000, 4000, 0.002, 0.0005, -0.3, false",
    "44100, 500, 0.004, 0.001, 0.01, true",
    "48000, 8000, 0.004, 0.001, 0, true",
    "8000, 2000, 0.01, 0.001, 0.1, false",
    "22050, 250, 0.2, 0.0003, 0, true",
    "44100, 250, 0.04, 0.0003, 0, false",
    "44100, 250, 0.04, 0.0003, 0, true",
    "44100, 1000, 0.1, 0.0003, 0, false",
    "1000, 250, 0.1, 0.001, 0, true"
  })
  void findsToneBurstsWithinTwoMilliseconds(
      int rateHz, double hz, double quiet, double noiseSd, double bias, boolean cosine)
      throws IOException {
    assertOnsets(
        wav(
            rateHz,
            16,
            false,
            withBursts(noise(rateHz, noiseSd, bias), rateHz, hz, quiet, cosine)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {50, 50.03, 60})
  void mainsHumIsNoStimulus(double mainsHz) throws IOException {
    double[] track = noise(16000, 0.0001, 0);
    Arrays.setAll(track, i -> track[i] + 0.001 * Math.sin(2 * Math.PI * mainsHz * i / 16000));
    assertOnsets(wav(16000, 16, false, withBursts(track, 16000, 1000, 0.005, true)));
  }

  /** Evenly spaced samples of this track's noise would all fall on a sound. */
  @Test
  void soundsInStepWithTheNoiseSurveyAreFound() throws IOException {
    Random random = new Random(1);
    double[] track = new double[500 * 3200];
    Arrays.setAll(
        track, i -> 0.001 * random.nextGaussian() + (i % 3200 < 400 ? 0.6 * Math.sin(i) : 0));
    try (Recording recording = Recordings.open(wav(8000, 16, false, track), ReadOptions.DEFAULT)) {
      assertThat(recording.events()).hasSize(500);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "16000, 16, 1",
    "32000, 16, 2",
    "44100, 16, 3",
    "48000, 24, 3",
    "96000, 24, 6",
    "96000, 16, 6"
  })
  void aSlowedRecordingHoldsTheMeansOfNeighbours(int rateHz, int bits, int group)
      throws IOException {
    double[] track = noise(rateHz, 0.1, 0);
    try (Recording whole = Recordings.open(wav(rateHz, bits, false, track), ReadOptions.DEFAULT)) {
      Recording slowed = whole.slowedTo(14_000);
      DoubleStream.Builder read = DoubleStream.builder();
      slowed.read(List.of(1), (uv, count) -> Arrays.stream(uv[0], 0, count).forEach(read));
      double[] means = new double[track.length / group];
      Arrays.setAll(
          means, i -> 413.2 * Arrays.stream(track, i * group, (i + 1) * group).sum() / group);

      assertThat(slowed.channels().get(1).rateHz()).isEqualTo((double) rateHz / group);
      assertThat(read.build().toArray()).containsExactly(means, within(Math.scalb(413.3, -bits)));
    }
  }

  @Test
  void soundsAtTheEdgeOfTheNoiseComeWithAWarning() throws IOException {
    Path file =
        wav(16000, 16, false, withBursts(noise(16000, 0.001, 0), 16000, 1000, 0.0017, true));
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      assertThat(recording.warnings()).anyMatch(warning -> warning.contains("barely stand out"));
    }
  }

  private static double[] withBursts(
      double[] track, int rateHz, double hz, double quiet, boolean cosine) {
    for (int b = 0; b < BURSTS; b++) {
      for (int i = (int) Math.ceil(onset(b) * rateHz); i < (onset(b) + 0.08) * rateHz; i++) {
        double t = (double) i / rateHz - onset(b);
        double rise = Math.min(1, Math.min(t, 0.08 - t) / 0.01);
        double envelope = cosine ? Math.pow(Math.sin(rise * Math.PI / 2), 2) : rise;
        track[i] +=
            (b % 3 == 0 ? 0.5 : quiet) * envelope * Math.sin(2 * Math.PI * hz * t + b * Math.PI);
      }
    }
    return track;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.0002, 0.05, 0.2})
  void findsClicksAndTriggerPulses(double seconds) throws IOException {
    double[] track = noise(16000, 0.001, 0.05);
    for (int b = 0; b < BURSTS; b++) {
      Arrays.fill(track, (int) (onset(b) * 16000), (int) ((onset(b) + seconds) * 16000), -0.4);
    }
    assertOnsets(wav(16000, 16, false, track));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.9, 0.99})
  void noiseOfAnyColourIsNoStimulus(double memory) throws IOException {
    double[] track = noise(16000, 0.001, 0);
    for (int i = 1; i < track.length; i++) {
      track[i] += memory * track[i - 1];
    }
    try (Recording recording = Recordings.open(wav(16000, 16, false, track), ReadOptions.DEFAULT)) {
      assertThat(recording.events()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"8, false", "16, false", "24, false", "32, false", "32, true", "64, true"})
  void everyEncodingHasTheSameFullScale(int bits, boolean floating) throws IOException {
    Path file = wav(8000, bits, floating, new double[100]);
    try (Recording recording = Recordings.open(file, new ReadOptions(null, 200))) {
      assertThat(Samples.of(recording, 0)).hasSize(100).containsOnly(-50);
    }
  }

  @Test
  void aCutFileIsReadAsFarAsItGoes() throws IOException {
    Path file = wav(8000, 16, false, new double[100]);
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length - 41));
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      assertThat(Samples.of(recording, 0)).hasSize(89);
      assertThat(recording.warnings()).anyMatch(warning -> warning.contains("shorter"));
    }
  }
}
