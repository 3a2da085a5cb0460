package org.hearken.acquisition.formats.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.acquisition.formats.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BdfWriterTest {
  private static final List<BdfWriter.Signal> SIGNALS =
      List.of(
          new BdfWriter.Signal("Cz", "uV", 413.2, 32768),
          new BdfWriter.Signal("Loop", "mV", 500, 8388607));
  private static final LocalDateTime START = LocalDateTime.of(2025, 9, 3, 14, 5, 6);
  @TempDir Path folder;

  private static int[][] ramp(int frames) {
    return new int[][] {
      IntStream.range(0, frames).map(i -> i * 7 - 9000).toArray(),
      IntStream.range(0, frames).map(i -> 8388607 - i * 3001).toArray()
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {256, 1000, 16000, 44100, 997})
  void samplesAndEveryAnnotationComeBackExactly(int rateHz) throws IOException {
    Path file = folder.resolve("run.bdf");
    String text = "µ".repeat(199);
    long frames = 1234;
    try (BdfWriter writer = BdfWriter.create(file, rateHz, SIGNALS, START)) {
      writer.append(ramp(1234), 1234);
      for (int i = 0; i < 9; i++) {
        writer.annotate(i * 131_071_001L - 5, 80, text + i);
      }
      int more = writer.framesToFinish();
      writer.annotate(2_000_000_000L, more, "x".repeat(400));
      writer.append(new int[2][more], more);
      frames += more;
    }
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      assertThat(recording.warnings()).isEmpty();
      assertThat(recording.gaps()).isEmpty();
      assertThat(recording.channels().get(0).rateHz()).isEqualTo(rateHz);
      double[] uv = Samples.of(recording, 0);
      assertThat(uv).hasSize((int) frames);
      assertThat(uv)
          .startsWith(Arrays.stream(ramp(1234)[0]).mapToDouble(c -> c * 413.2 / 32768).toArray());
      assertThat(recording.events()).hasSize(10);
      for (int i = 0; i < 9; i++) {
        Event event = recording.events().get(i);
        assertThat(event.label()).isEqualTo(text + i);
        assertThat(Math.round(event.seconds() * rateHz)).isEqualTo(i * 131_071_001L - 5);
      }
    }
  }

  @Test
  void aFileCutInMidRecordStillOpens() throws IOException {
    Path file = folder.resolve("run.bdf");
    Path cut = folder.resolve("cut.bdf");
    try (BdfWriter writer = BdfWriter.create(file, 1000, SIGNALS, START)) {
      writer.annotate(100, 0, "tone");
      writer.append(ramp(1100), 1100);
      byte[] sofar = Files.readAllBytes(file);
      Files.write(cut, Arrays.copyOf(sofar, sofar.length - 100));
    }
    try (Recording recording = Recordings.open(cut, ReadOptions.DEFAULT)) {
      assertThat(Samples.of(recording, 0)).hasSize(800);
      assertThat(recording.events()).containsExactly(new Event(0.1, 0, "tone"));
      assertThat(recording.warnings()).singleElement().asString().contains("gives 5", "holds 4");
    }
  }

  @Test
  void neverOverwrites() throws IOException {
    Path file = Files.writeString(folder.resolve("run.bdf"), "x".repeat(5000));
    assertThatThrownBy(() -> BdfWriter.create(file, 1000, SIGNALS, START))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(file).hasSize(5000);
  }

  @Test
  void mneReadsTheMicrovoltsAndEvents() throws Exception {
    assumeTrue(System.getenv("HEARKEN_TEST_DATA") != null, "HEARKEN_TEST_DATA is unset: no MNE");
    Path file = folder.resolve("run.bdf");
    try (BdfWriter writer = BdfWriter.create(file, 16000, SIGNALS, START)) {
      writer.annotate(4001, 1280, "tone 1 kHz ±");
      writer.append(ramp(5000), 5000);
      writer.annotate(17, 0, "late");
    }
    String script =
        """
        import sys, mne
        raw = mne.io.read_raw_bdf(sys.argv[1], verbose='error')
        uv = raw.get_data() * 1e6
        print(*raw.ch_names, raw.info['sfreq'], raw.info['meas_date'].isoformat())
        print('%.4f %.4f %.0f' % (uv[0, 0], uv[0, 4999], uv[1, 0]))
        for a in raw.annotations:
            print(round(a['onset'] * 16000), round(a['duration'] * 16000), ascii(a['description']))
        """;
    Process python =
        new ProcessBuilder("/usr/bin/python3", "-c", script, file.toString())
            .redirectErrorStream(true)
            .start();
    // -9000 and 25993 counts, of 413.2 / 32768 µV each.
    assertThat(new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
        .containsExactly(
            "Cz Loop 16000.0 2025-09-03T14:05:06+00:00",
            "-113.4888 327.7682 500000",
            "17 0 'late'",
            "4001 1280 'tone 1 kHz \\xb1'");
  }
}
