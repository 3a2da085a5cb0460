package org.hearken.acquisition.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdfRecordingTest {
  @TempDir Path folder;

  /** Figures from MNE 1.3. */
  @ParameterizedTest
  @CsvSource({
    "mne/test.edf, 512, 3072, 25.3325, 0 0.1344 0.3904 2 2.5",
    "mne/test.bdf, 2048, 2048, 79.6936, 0.2876",
    "mne/test_bdf_stim_channel.bdf, 500, 5000, 102.4874, 0.484 0.62 1.904 3.212 4.498 5.8 7.074 8.324 9.58",
    "mne/test_uneven_samp.edf, 100, 11000, 3533445.5362, ''",
    "mne/duplicate_channel_labels.edf, 250, 2500, 38.6307, ''",
    "pyedflib/test_subsecond.edf, 128, 89344, 16.0974, 1.9512 3.4922 290.502 583.5723",
    "pyedflib/test_generator_datarec_generator_2.bdf, 500, 15000, 707.1066, ''"
  })
  void readsOtherProgramsFilesAsMneDoes(
      String name, double rateHz, int count, double sdUv, String onsets) throws IOException {
    String data = System.getenv("HEARKEN_TEST_DATA");
    assumeTrue(data != null, "HEARKEN_TEST_DATA is unset");
    try (Recording recording =
        Recordings.open(Path.of(data, "formats", name), ReadOptions.DEFAULT)) {
      double[] uv = Samples.of(recording, 0);
      double mean = Arrays.stream(uv).average().orElseThrow();
      double variance = Arrays.stream(uv).map(x -> (x - mean) * (x - mean)).sum() / uv.length;
      assertThat(recording.channels().get(0).rateHz()).isEqualTo(rateHz);
      assertThat(uv).hasSize(count);
      assertThat(Math.sqrt(variance)).isCloseTo(sdUv, within(1e-3));
      assertThat(recording.events().stream().map(e -> Math.round(e.seconds() * 1e4) / 1e4))
          .containsAll(
              Stream.of(onsets.split(" ")).filter(s -> !s.isEmpty()).map(Double::valueOf).toList());
    }
  }

  /** One-second records of two samples, 50 and -100 counts of an inverted range of ±2 units. */
  private Path edf(String kind, String unit, String... annotations) throws IOException {
    StringBuilder header = new StringBuilder();
    String[] fields = {
      "8:0",
      "160:",
      "16:01.01.2000.00.00",
      "8:1024",
      "44:" + kind,
      "8:-1",
      "8:1",
      "4:3",
      "16:Cz",
      "16:Trigger",
      "16:EDF Annotations",
      "240:",
      "8:" + unit,
      "16:",
      "8:2",
      "8:-100",
      "8:-1",
      "8:-2",
      "8:100",
      "8:1",
      "8:-100",
      "8:-100",
      "8:-32768",
      "8:100",
      "8:100",
      "8:32767",
      "240:",
      "8:2",
      "8:2",
      "8:20",
      "96:"
    };
    for (String field : fields) {
      String[] parts = field.split(":", 2);
      header.append(parts[1]).append(" ".repeat(Integer.parseInt(parts[0]) - parts[1].length()));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(header.toString().getBytes(StandardCharsets.ISO_8859_1));
    for (String lists : annotations) {
      bytes.write(new byte[] {50, 0, -100, -1, 0, 0, 7, 0});
      String text = lists.replace('|', (char) 0x14).replace('/', (char) 0);
      bytes.write(Arrays.copyOf(text.getBytes(StandardCharsets.ISO_8859_1), 40));
    }
    return Files.write(folder.resolve("a.edf"), bytes.toByteArray());
  }

  @ParameterizedTest
  @CsvSource({
    "uV, 1, MICROVOLTS",
    "µV, 1, MICROVOLTS",
    "mV, 1000, MICROVOLTS",
    "V, 1e6, MICROVOLTS",
    "'', 1, UNSTATED",
    "degC, 1, OTHER"
  })
  void scalesByTheUnit(String unit, double factor, Channel.Scale scale) throws IOException {
    try (Recording recording = Recordings.open(edf("EDF+C", unit, "+0||"), ReadOptions.DEFAULT)) {
      assertThat(Samples.of(recording, 0)).containsExactly(-factor, 2 * factor);
      assertThat(recording.channels())
          .containsExactly(new Channel("Cz", 2, -2 * factor, 2 * factor, scale));
    }
  }

  @Test
  void gapsAndAFractionalStartPlaceEvents() throws IOException {
    Path file = edf("EDF+D", "uV", "+0.25||/+0.5|é|", "+10.25||+10.5|late|");
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      assertThat(recording.gaps()).containsExactly(new Gap(1, 10));
      assertThat(recording.events())
          .containsExactly(
              new Event(0.25, 0, "é"),
              new Event(0.5, 0, "7"),
              new Event(10.25, 0, "late"),
              new Event(10.5, 0, "7"));
      assertThat(recording.warnings()).isEmpty();
    }
  }

  @Test
  void damageIsTold() throws IOException {
    try (Recording recording =
        Recordings.open(edf("EDF+C", "uV", "+0||/oops|a|"), ReadOptions.DEFAULT)) {
      assertThat(recording.warnings()).singleElement().asString().contains("Damaged annotations");
    }
    Path backwards = edf("EDF+D", "uV", "+5||", "+2||");
    assertThatThrownBy(() -> Recordings.open(backwards, ReadOptions.DEFAULT))
        .isInstanceOf(BadRecordingException.class)
        .hasMessageContaining("out of order");
  }

  @Test
  void aFileCutAnywhereInItsFirstRecordIsRefusedWithACause() throws IOException {
    byte[] whole = Files.readAllBytes(edf("EDF+C", "uV", "+0||"));
    for (int length = 8; length < whole.length; length += 13) {
      Path cut = Files.write(folder.resolve("cut.edf"), Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> Recordings.open(cut, ReadOptions.DEFAULT))
          .isInstanceOf(BadRecordingException.class)
          .hasMessageContaining("cut short");
    }
  }
}
