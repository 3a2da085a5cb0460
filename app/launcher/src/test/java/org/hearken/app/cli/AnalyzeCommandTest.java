package org.hearken.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hearken.acquisition.formats.edf.BdfWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up recordings of 42 s, with a sound at each whole second from 1 to 40. */
class AnalyzeCommandTest {
  @TempDir Path folder;
  private final Random random = new Random(1);

  /** A trough of 10 µV at 110 ms, in 3 µV of noise. */
  private double eeg(double seconds) {
    return -10 * Math.exp(-Math.pow((seconds % 1 - 0.11) / 0.04, 2)) + 3 * random.nextGaussian();
  }

  private static void assertTrough(JsonNode condition, double latencyMs, double uv) {
    assertThat(condition.get("decision").asText()).isEqualTo("present");
    assertThat(condition.at("/peaks/N1/latencyMs").asDouble()).isCloseTo(latencyMs, within(3.0));
    assertThat(condition.at("/peaks/N1/amplitudeUv").asDouble()).isCloseTo(uv, within(0.8));
  }

  private Path csv(DoubleUnaryOperator clock, DoubleUnaryOperator uv) throws IOException {
    StringBuilder text = new StringBuilder("time,Cz,M1,marker\n");
    for (int i = 0; i < 42 * 250; i++) {
      double t = i / 250.0;
      double common = 20 * Math.sin(t * 9);
      int marker = i % 250 == 0 && t >= 1 && t <= 40 ? 1 + i / 250 % 2 : 0;
      text.append(
          clock.applyAsDouble(t)
              + ","
              + (uv.applyAsDouble(t) + common)
              + ","
              + common
              + ","
              + marker
              + "\n");
    }
    return Files.writeString(folder.resolve("run.csv"), text);
  }

  @ParameterizedTest
  @ValueSource(ints = {4000, 11025, 16000, 44100})
  void findsAKnownResponseInAWavAtAnyRate(int rateHz) throws IOException {
    ByteBuffer data = ByteBuffer.allocate(42 * rateHz * 4);
    for (int i = 0; i < 42 * rateHz; i++) {
      double t = (double) i / rateHz;
      double envelope =
          t < 1 || t >= 41 ? 0 : Math.max(0, Math.min(1, Math.min(t % 1, 0.08 - t % 1) / 0.01));
      data.putShort((short) Math.round(eeg(t) / 413.2 * 32768));
      data.putShort(
          (short)
              (900
                  + 100 * envelope * Math.sin(2 * Math.PI * 1000 * t)
                  + 5 * random.nextGaussian()));
    }
    Path file = folder.resolve("run.wav");
    AudioSystem.write(
        new AudioInputStream(
            new ByteArrayInputStream(data.array()),
            new AudioFormat(rateHz, 16, 2, true, true),
            42L * rateHz),
        AudioFileFormat.Type.WAVE,
        file.toFile());

    JsonNode found = Invocation.analyze(file, "").condition();
    assertThat(found.get("label").asText()).isEqualTo("stimulus");
    assertThat(found.get("accepted").asInt()).isEqualTo(40);
    assertTrough(found, 110, -9.6);
    assertTrough(Invocation.analyze(file, "--full-scale-uv 206.6").condition(), 110, -4.8);
  }

  @Test
  void flagsChooseChannelsEventsAndLooks() throws IOException {
    Path file = csv(t -> t, this::eeg);
    assertThat(Invocation.analyze(file, "--reference m1").json(0).findValuesAsText("label"))
        .containsExactly("1", "2");
    String pooled = "--events 1,2 --reference M1";
    assertTrough(Invocation.analyze(file, pooled + " --latency-ms -20").condition(), 130, -9.6);
    assertTrough(
        Invocation.analyze(file, "--events 1,2 --channel M1 --reference Cz --invert").condition(),
        110,
        -9.6);
    assertThat(Invocation.analyze(file, pooled + " --age infant").condition().get("averageUv"))
        .hasSize(800);
    assertThat(
            Invocation.analyze(file, pooled + " --sequential").condition().get("accepted").asInt())
        .isEqualTo(20);
    JsonNode rejected = Invocation.analyze(file, pooled + " --reject-uv 5").condition();
    assertThat(rejected.get("decision").asText()).isEqualTo("inconclusive");
    assertThat(rejected.get("t2").isNull()).isTrue();
  }

  @Test
  void noSweepSpansAGapAndLaterOnesStayInPlace() throws IOException {
    Path file = csv(t -> t < 10.3 ? t : t + 7.77, this::eeg);
    Invocation run = Invocation.analyze(file, "--events 1,2 --reference M1");
    assertThat(run.condition().get("accepted").asInt()).isEqualTo(39);
    assertThat(run.condition().at("/dropped/gap").asInt()).isEqualTo(1);
    assertThat(run.json(0).at("/warnings/0").asText()).contains("7.770 s");
    assertTrough(run.condition(), 110, -9.6);
  }

  @Test
  void aClippedReferenceIsAFaultThoughTheDifferenceLooksQuiet() throws IOException {
    Path file = folder.resolve("run.bdf");
    List<BdfWriter.Signal> signals =
        List.of(
            new BdfWriter.Signal("Cz", "uV", 1000, 100_000),
            new BdfWriter.Signal("M1", "uV", 1000, 100_000));
    try (BdfWriter writer =
        BdfWriter.create(file, 250, signals, LocalDateTime.of(2025, 1, 1, 0, 0))) {
      int[][] counts = {random.ints(10_500, -500, 500).toArray(), new int[10_500]};
      Arrays.fill(counts[1], 100_000);
      IntStream.rangeClosed(1, 40).forEach(second -> writer.annotate(second * 250L, 0, "tone"));
      writer.append(counts, 10_500);
    }
    assertThat(Invocation.analyze(file, "").condition().get("decision").asText())
        .isEqualTo("absent");
    assertThat(Invocation.analyze(file, "--reference M1").condition().get("grounds").asText())
        .isEqualTo("equipment_fault");
  }

  @Test
  void voltsAreNotTakenForAQuietRecording() throws IOException {
    String rows =
        IntStream.range(0, 10_500)
            .mapToObj(i -> eeg(i / 250.0) * 1e-6 + "," + (i % 250 == 0 ? 1 : 0))
            .collect(Collectors.joining("\n"));
    Path file = Files.writeString(folder.resolve("v.csv"), "Cz,marker\n" + rows);
    assertThat(Invocation.analyze(file, "--rate 250").err())
        .contains("names no known unit; give it with --unit");
    Files.writeString(file, "Cz (V),marker\n" + rows);
    assertTrough(Invocation.analyze(file, "--rate 250").condition(), 110, -9.6);
  }

  @Test
  void aBatchGoesOnPastBadFiles() throws IOException {
    Path empty = Files.createFile(folder.resolve("empty.edf"));
    Path junk = Files.write(folder.resolve("junk.wav"), new byte[] {1, 2, 3, 4});
    Invocation run =
        Invocation.of(
            "analyze",
            "--json",
            empty,
            junk,
            folder,
            folder.resolve("gone"),
            csv(t -> t, this::eeg));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err().lines())
        .hasSize(4)
        .first()
        .isEqualTo("hearken: " + empty + ": the file is empty");
    assertThat(run.json(1).get("file").asText()).isEqualTo(junk.toString());
    assertThat(run.json(1).get("error").asText()).startsWith("not an EDF");
    assertThat(run.json(2).get("error").asText()).contains("folder");
    assertThat(run.json(3).get("error").asText()).isEqualTo("no such file");
    assertThat(run.json(4).get("conditions")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--channel Pz | the channels are Cz, M1",
        "--reference Cz | the same",
        "--events 9 | the labels are 1, 2",
        "--detector magic | must be hotelling or guided",
        "--age teen | --age",
        "--reject-uv -1 | --reject-uv",
        "--latency-ms NaN | --latency-ms",
        "--max-sweeps 50 | needs --sequential",
        "--sequential --max-sweeps 0 | --max-sweeps",
        "--report no/such/folder.pdf | no such folder",
        "--frobnicate | Unknown option"
      })
  void badInputIsOneLineAndExitTwo(String flags, String cause) throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.csv"), "time,Cz,M1,marker\n0,5,6,1\n0.004,9,3,2");
    Invocation run = Invocation.analyze(file, flags);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err().lines()).singleElement().asString().contains(cause);
  }

  @Test
  void printsTextAndWritesAReportButNeverOverARecording() throws IOException {
    Path file = csv(t -> t, this::eeg);
    Path pdf = folder.resolve("out.pdf");
    Invocation run =
        Invocation.of("analyze", file, "--reference=M1", "--events=1,2", "--report", pdf);
    assertThat(run.out()).contains("1,2: Present", "40 of 40 sweeps", "µV at 1");
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      assertThat(new PDFTextStripper().getText(document)).contains("run.csv", "Present");
    }
    assertThat(Invocation.of("analyze", "--report", file, file).exit()).isEqualTo(2);
    assertThat(file).content().startsWith("time,");
  }
}
