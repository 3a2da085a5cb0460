package org.hearken.acquisition.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Question;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.acquisition.formats.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

public class OpenBciRecordingTest {
  private static final String V5_HEADER =
      """
      %OpenBCI Raw EEG Data
      %Number of channels = 8
      %Sample Rate = 250 Hz
      %Board = OpenBCI_GUI$BoardCytonSerial
      """;
  private static final String V6_HEADER =
      V5_HEADER.replace("EEG", "EXG")
          + names(8)
          + "Accel Channel 0, Accel Channel 1, Accel Channel 2, Not Used, Digital Channel 0 (D11),"
          + " Digital Channel 1 (D12), Digital Channel 2 (D13), Digital Channel 3 (D17), Not Used,"
          + " Digital Channel 4 (D18), Analog Channel 0, Analog Channel 1, Analog Channel 2,"
          + " Timestamp, Marker Channel, Timestamp (Formatted)\n";
  private static final String OLD_HEADER =
      """
      %OpenBCI Raw EEG Data
      %
      %Sample Rate = 250.0 Hz
      %First Column = SampleIndex
      %Last Column = Timestamp
      %Other Columns = EEG data in microvolts followed by Accel Data (in G) interleaved with Aux Data
      """;
  private static final String ACCELEROMETER = "0.040, 0.000, 1.000";
  private static final String QUIET = "193.0, 0, 0, 0, 0, 0, 0";

  @TempDir Path folder;

  private static String names(int channels) {
    return "Sample Index, " + join(channels, c -> "EXG Channel " + c + ", ");
  }

  private static String join(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  /** Channel c of sample i is 100 c + i + 0.25. */
  private static String eeg(int channels, int i) {
    return join(channels, c -> (100 * c + i) + ".25, ");
  }

  /** Stamped ten at a time, as they arrive. */
  private static int millis(int i) {
    return 4 * (i - i % 10);
  }

  private static String clock(int i) {
    return String.format(Locale.ROOT, "12:00:%06.3f", millis(i) / 1000.0);
  }

  private static String v6(int i, String aux, int marker) {
    return "%s.0, %s%s, %s, 0, 0, 0, %s, %s.0, 2024-03-09 %s\n"
        .formatted(
            i % 256, eeg(8, i), ACCELEROMETER, aux, 1.71e9 + millis(i) / 1e3, marker, clock(i));
  }

  private static String old(int i, String aux) {
    return "%s, %s%s, %s, %s\n"
        .formatted(i % 256, eeg(8, i), aux, clock(i), 1_557_936_000_000L + millis(i));
  }

  public static String current(int rows) {
    return V6_HEADER
        + join(rows, i -> v6(i, "193,0," + i / 9 % 2 + ",0,0,0,0", i % 20 == 7 ? 2 : 0));
  }

  public static String older(int rows) {
    return OLD_HEADER + join(rows, i -> old(i, ACCELEROMETER));
  }

  private Recording open(String text) throws IOException {
    return Recordings.open(Files.writeString(folder.resolve("a.txt"), text), ReadOptions.DEFAULT);
  }

  static Stream<String> layouts() {
    String v5 = join(600, i -> v6(i, QUIET, 0).replace(", 0.0, 2024-03-09", ","));
    return Stream.of(
        current(600),
        current(600).replace(",", ";").replace('.', ',').replace("\n", "\r\n"),
        V5_HEADER + "0,".repeat(23) + "0\n" + v5,
        V5_HEADER + names(8) + "Other, ".repeat(13) + "Timestamp, Timestamp (Formatted)\n" + v5,
        older(600),
        older(600).replaceAll("(\\d)\\.(\\d)", "$1,$2"),
        older(600).replaceAll(", \\d{13}", ""),
        older(600).replaceAll(", 0.040.*", ""));
  }

  @ParameterizedTest(name = "layout {index}")
  @MethodSource("layouts")
  void everyLayoutGivesTheSameSamples(String text) throws IOException {
    try (Recording recording = open(text)) {
      assertThat(recording.channels()).hasSize(8).allMatch(channel -> channel.rateHz() == 250);
      assertThat(recording.channels().get(7).label()).isEqualTo("EXG Channel 7");
      assertThat(Samples.of(recording, 7))
          .containsExactly(IntStream.range(0, 600).mapToDouble(i -> 700.25 + i).toArray());
      assertThat(recording.gaps()).isEmpty();
      assertThat(recording.warnings()).isEmpty();
    }
  }

  @Test
  void markersAndDigitalPulsesAreEvents() throws IOException {
    IntFunction<String> aux = i -> i >= 100 && i < 110 ? "193, 0, 0, 0, 1, 0, 0" : QUIET;
    try (Recording recording =
        open(V6_HEADER + join(300, i -> v6(i, aux.apply(i), i == 250 ? 4 : 0)))) {
      assertThat(recording.events())
          .containsExactly(new Event(0.4, 0.04, "D17"), new Event(1, 0, "4"));
      assertThat(recording.start()).contains(LocalDateTime.parse("2024-03-09T12:00:00"));
    }
  }

  @Test
  void theAccelerometersBytesAreNoPulses() throws IOException {
    IntFunction<String> aux = i -> i % 10 == 0 ? "192, 1, 64, 0, 1, 31, 80" : "192,0,0,0,0,0,0";
    try (Recording recording = open(V6_HEADER + join(300, i -> v6(i, aux.apply(i), 0)))) {
      assertThat(recording.events()).isEmpty();
    }
  }

  @Test
  void anOlderFileMayTurnToDigitalModeAndAPinMayRestHigh() throws IOException {
    IntFunction<String> aux = i -> i < 50 ? ACCELEROMETER : (i == 200 ? 0 : 1) + ", 0, 0, 0, 0";
    try (Recording recording = open(OLD_HEADER + join(300, i -> old(i, aux.apply(i))))) {
      assertThat(recording.events()).containsExactly(new Event(0.8, 0.004, "D11"));
      assertThat(recording.warnings()).singleElement().asString().contains("rests high");
    }
  }

  /** 256 lost samples leave the counter where it would have been. */
  @ParameterizedTest
  @CsvSource({"1, 0", "12, 0", "256, 0.04", "700, 0.04"})
  void lostSamplesAreAGapAndLaterEventsKeepTheirTime(int lost, double error) throws IOException {
    String rows =
        join(1100, i -> i >= 250 && i < 250 + lost ? "" : v6(i, QUIET, i == 1000 ? 1 : 0));
    try (Recording recording = open(V6_HEADER + rows)) {
      assertThat(recording.gaps()).hasSize(1);
      assertThat(recording.gaps().get(0).fromSeconds()).isEqualTo(1);
      assertThat(recording.events().get(0).seconds()).isCloseTo(4, within(error + 1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({"16, 125, 2, 1, 256", "4, 200, 1, 2, 100", "4, 200, 1, 1, 201"})
  void aDaisyAndAGanglionCountInTheirOwnWays(int channels, int hz, int step, int repeat, int period)
      throws IOException {
    String header = V5_HEADER.replace("= 8", "= " + channels).replace("250", "" + hz);
    IntFunction<String> row = i -> i / repeat * step % period + ", " + eeg(channels, i) + "0\n";
    String rows = join(900, i -> i >= 500 && i < 504 ? "" : row.apply(i));
    try (Recording recording = open(header + names(channels) + "Timestamp\n" + rows)) {
      assertThat(recording.channels()).hasSize(channels);
      assertThat(recording.gaps()).hasSize(1);
      assertThat(recording.gaps().get(0).seconds()).isCloseTo(4.0 / hz, within(1e-9));
    }
  }

  @Test
  void aRowThatWasCutInsideANumberIsLeftOut() throws IOException {
    try (Recording recording = open(older(20) + "20, 1, 2, 3, 4, 5, 6, 7, 72")) {
      assertThat(Samples.of(recording, 7)).hasSize(20);
      assertThat(recording.warnings()).singleElement().asString().contains("not a whole row");
    }
  }

  @Test
  void aRailedSampleIsAtTheRail() throws IOException {
    try (Recording recording = open(older(20).replace(" 705.25", " -187500.02"))) {
      assertThat(recording.channels().get(7).minUv()).isBetween(-187500.02, -187499.0);
    }
  }

  @Test
  void withoutARateItAsks() {
    assertThatExceptionOfType(BadRecordingException.class)
        .isThrownBy(() -> open(older(20).replace("250.0", "")))
        .satisfies(e -> assertThat(e.question()).contains(Question.RATE));
  }
}
