package org.hearken.acquisition.formats.wav;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hearken.acquisition.formats.wav.WavBytes.chunk;
import static org.hearken.acquisition.formats.wav.WavBytes.format;
import static org.hearken.acquisition.formats.wav.WavBytes.riff;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.acquisition.formats.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WavChunksTest {
  private static final double[] VALUES = {0.5, -0.25, 0, -1, 0.125};
  private static final byte[] FORMAT = format(1, 1, false, 16);
  private static final byte[] SAMPLES = WavBytes.samples(VALUES, 1, false);
  private static final byte[] DATA = chunk("data", SAMPLES);

  @TempDir Path folder;

  private Recording open(byte[] bytes) throws IOException {
    return Recordings.open(Files.write(folder.resolve("a.wav"), bytes), new ReadOptions(null, 1));
  }

  static Stream<Arguments> faults() {
    byte[] riffTooLong = riff("RIFF", FORMAT, DATA);
    riffTooLong[7] = 0x7F;
    byte[] odd = new byte[3];
    return Stream.of(
        Arguments.of("RIFF size past the end", riffTooLong, ""),
        Arguments.of(
            "odd chunks", riff("RIFF", chunk("note", odd), FORMAT, DATA, chunk("LIST", odd)), ""),
        Arguments.of(
            "no pad byte",
            riff(
                "RIFF",
                chunk("note", 3, odd),
                FORMAT,
                chunk("data", 5, SAMPLES),
                chunk("LIST", odd)),
            ""),
        Arguments.of("long format", riff("RIFF", format(1, 1, false, 30), DATA), ""),
        Arguments.of("oversized extension", riff("RIFF", format(1, 1, false, 77), DATA), ""),
        Arguments.of("format last", riff("RIFF", DATA, FORMAT), ""),
        Arguments.of("no length", riff("RIFF", FORMAT, chunk("data", 0, SAMPLES)), "no length"),
        Arguments.of("piped", riff("RIFF", FORMAT, chunk("data", -1, SAMPLES)), "no length"),
        Arguments.of("cut", riff("RIFF", FORMAT, chunk("data", 99, SAMPLES)), "shorter"),
        Arguments.of("overlong", riff("RIFF", FORMAT, DATA, new byte[40]), "longer"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void mendsWhatWritersGetWrong(String fault, byte[] file, String warning) throws IOException {
    try (Recording recording = open(file)) {
      assertThat(Samples.of(recording, 0)).as(fault).containsExactly(VALUES);
      assertThat(recording.warnings())
          .filteredOn(text -> !text.contains("one channel"))
          .hasSize(warning.isEmpty() ? 0 : 1)
          .allMatch(text -> text.contains(warning));
    }
  }

  @Test
  void anyEncodingAndChannelCountReadsBackWhatWasWritten() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed * 7919L);
      boolean floating = random.nextInt(4) == 0;
      int width = floating ? 4 + 4 * random.nextInt(2) : 1 + random.nextInt(8);
      int channels = seed % 20 == 0 ? 300 : 1 + random.nextInt(8);
      int frames = 1 + random.nextInt(1200);
      double[] values =
          random.ints((long) frames * channels, -128, 128).mapToDouble(i -> i / 128.0).toArray();
      byte[] format = format(channels, width, floating, random.nextBoolean() ? 16 : 40);
      byte[] samples = WavBytes.samples(values, width, floating);
      int channel = random.nextInt(channels);
      try (Recording recording =
          open(
              random.nextBoolean()
                  ? WavBytes.rf64(format, samples)
                  : riff("RIFF", format, chunk("data", samples)))) {
        assertThat(recording.channels()).hasSize(channels);
        assertThat(Samples.of(recording, channel))
            .as("seed " + seed)
            .isEqualTo(
                IntStream.range(0, frames)
                    .mapToDouble(i -> values[i * channels + channel])
                    .toArray());
      }
    }
  }

  @Test
  void refusesPastItsLimits() {
    assertThatThrownBy(() -> open(riff("RIFF", format(5000, 1, false, 16), DATA)))
        .hasMessageContaining("limit of 4,096 channels");
    assertThatThrownBy(() -> open(riff("RIFF", new byte[100_000])))
        .hasMessageContaining("limit of 10,000 chunks");
  }
}
