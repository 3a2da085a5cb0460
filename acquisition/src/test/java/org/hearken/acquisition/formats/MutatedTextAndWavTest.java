package org.hearken.acquisition.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.csv.CsvPropertiesTest;
import org.hearken.acquisition.formats.csv.OpenBciRecordingTest;
import org.hearken.acquisition.formats.wav.WavBytes;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file gives a result or a clear error, and nothing else. */
class MutatedTextAndWavTest {
  private static final String[] SPLINTERS = {
    "\"", ",", ";", "\n", "%", "#", "-", "1e308", "-1e308", "1e-320", "NaN", ":", "9".repeat(30)
  };

  @TempDir Path folder;

  private static byte[] sound(String format, Random random) {
    double[] values = random.doubles(1200, -0.01, 0.01).toArray();
    Arrays.fill(values, 700, 760, 0.5);
    boolean floating = random.nextBoolean();
    int width = floating ? 4 : 2;
    return switch (format) {
      case "csv" -> CsvPropertiesTest.saved(random, random.doubles(30, -50, 50).toArray());
      case "openbci" ->
          (random.nextBoolean() ? OpenBciRecordingTest.current(20) : OpenBciRecordingTest.older(20))
              .getBytes(StandardCharsets.UTF_8);
      case "rf64" ->
          WavBytes.rf64(
              WavBytes.format(2, width, floating, 40), WavBytes.samples(values, width, floating));
      default ->
          WavBytes.riff(
              "RIFF",
              WavBytes.format(2, width, floating, 16),
              WavBytes.chunk("data", WavBytes.samples(values, width, floating)));
    };
  }

  private static byte[] mutated(byte[] file, Random random) {
    StringBuilder bytes = new StringBuilder(new String(file, StandardCharsets.ISO_8859_1));
    for (int change = random.nextInt(4); change >= 0 && bytes.length() > 0; change--) {
      // Most of what can go wrong is in the header.
      int at =
          random.nextInt(Math.min(bytes.length(), new int[] {80, 600, 9999}[random.nextInt(3)]));
      switch (random.nextInt(8)) {
        case 0 -> bytes.setLength(at);
        case 1 -> bytes.delete(at, at + 1 + random.nextInt(40));
        case 2, 3 -> bytes.insert(at, SPLINTERS[random.nextInt(SPLINTERS.length)]);
        case 4 -> bytes.setCharAt(at, random.nextBoolean() ? (char) 0 : (char) 0xFF);
        default -> bytes.setCharAt(at, (char) random.nextInt(256));
      }
    }
    return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "openbci", "wav", "rf64"})
  void givesAResultOrAClearError(String format) throws IOException {
    int read = 0;
    int refused = 0;
    for (int seed = 0; seed < Integer.getInteger("hearken.mutations", 200); seed++) {
      Random random = new Random(seed * 7919L);
      Path file = Files.write(folder.resolve("a"), mutated(sound(format, random), random));
      try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
        assertThat(recording.channels().get(0).rateHz()).isPositive().isFinite();
        assertThat(Samples.of(recording, recording.channels().size() - 1)).isNotEmpty();
        assertThat(recording.events().stream().map(Event::seconds).toList())
            .isSorted()
            .allMatch(Double::isFinite);
        assertThat(recording.gaps()).allMatch(gap -> gap.seconds() > 0);
        read++;
      } catch (BadRecordingException e) {
        assertThat(e.getMessage()).as("seed " + seed).hasSizeBetween(10, 600);
        refused++;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(List.of(read, refused)).allMatch(count -> count > 20);
  }
}
