package org.hearken.acquisition.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.brainvision.BrainVisionSet;
import org.hearken.acquisition.formats.edf.EdfFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Seeded EDF, BDF and BrainVision files, whole and mutated. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HeaderedFilesPropertyTest {
  private static final int MUTANTS = Integer.getInteger("hearken.mutants", 400);
  private static final List<String> FORMATS = List.of("INT_16", "INT_32", "IEEE_FLOAT_32", "ASCII");
  private static final List<String> WORDS =
      List.of(
          "-1",
          "0",
          "99999999",
          "1e99",
          "1e-99",
          "NaN",
          "        ",
          ",",
          "\n",
          "=",
          "\0",
          "%s",
          "4096",
          "+",
          "..",
          "/");
  @TempDir Path folder;

  private static int[][] counts(Random random, int channels, int frames) {
    return Stream.generate(() -> random.ints(frames, -1000, 1001).toArray())
        .limit(channels)
        .toArray(int[][]::new);
  }

  private static EdfFile edf(Random random, int[][] counts, int records) {
    EdfFile file = random.nextBoolean() ? EdfFile.edf() : EdfFile.bdf();
    for (int[] channel : counts) {
      file.signal("E", "uV", "-500 500 -1000 1000", channel.length / records, channel);
    }
    file.signal("Status", "", "-9 9 -9 9", 2, random.ints(2L * records, 0, 3).toArray());
    return file.plus(
        "EDF+D",
        IntStream.range(0, records)
            .mapToObj(r -> "+" + 2 * r + "||/+" + 2 * r + ".5~1|tone|")
            .toArray(String[]::new));
  }

  /** Reads the channels together, last first, and expects half a microvolt to a count. */
  private static void assertHolds(Path file, int[][] counts, int seed) throws IOException {
    List<Integer> order =
        IntStream.range(0, counts.length).mapToObj(c -> counts.length - 1 - c).toList();
    int[][] read = new int[counts.length][counts[0].length];
    int[] frames = {0};
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      assertThat(recording.warnings()).as("seed %s", seed).isEmpty();
      recording.read(
          order,
          (uv, count) -> {
            for (int i = 0; i < count * uv.length; i++) {
              read[order.get(i / count)][frames[0] + i % count] =
                  (int) (2 * uv[i / count][i % count]);
            }
            frames[0] += count;
          });
    }
    assertThat(Arrays.deepEquals(read, counts)).as("seed %s", seed).isTrue();
  }

  @Test
  void whatIsWrittenIsRead() throws IOException {
    for (int seed = 0; seed < 24; seed++) {
      Random random = new Random(seed * 7919L);
      int records = 1 + random.nextInt(9);
      int[][] counts =
          counts(random, 1 + random.nextInt(5), records * (1 + random.nextInt(2000)) * 2);
      assertHolds(
          Files.write(folder.resolve("e.edf"), edf(random, counts, records).bytes()), counts, seed);
      assertHolds(
          new BrainVisionSet(FORMATS.get(seed % 4), seed % 8 < 4, counts).write(folder, "a"),
          counts,
          seed);
    }
  }

  @Test
  void aMutatedEdfGivesAResultOrACause() throws IOException {
    int opened = 0;
    for (int seed = 0; seed < MUTANTS; seed++) {
      Random random = new Random(seed * 7919L);
      byte[] bytes = mutate(edf(random, counts(random, 2, 12), 3).bytes(), random);
      opened += opens(Files.write(folder.resolve("e.edf"), bytes), seed) ? 1 : 0;
    }
    assertThat(opened).isBetween(MUTANTS / 20, MUTANTS - MUTANTS / 20);
  }

  @Test
  void aMutatedBrainVisionSetGivesAResultOrACause() throws IOException {
    List<String> names = List.of("a.vhdr", "a.eeg", "a.vmrk");
    int opened = 0;
    for (int seed = 0; seed < MUTANTS; seed++) {
      Random random = new Random(seed * 7919L);
      new BrainVisionSet(FORMATS.get(seed % 4), seed % 8 < 4, counts(random, 3, 12))
          .set("DataPoints=12")
          .write(folder, "a");
      Path victim = folder.resolve(names.get(seed % 3));
      Files.write(victim, mutate(Files.readAllBytes(victim), random));
      opened += opens(folder.resolve(names.get(random.nextInt(3))), seed) ? 1 : 0;
    }
    assertThat(opened).isBetween(MUTANTS / 20, MUTANTS - MUTANTS / 20);
  }

  private static byte[] mutate(byte[] original, Random random) {
    StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
    for (int n = 1 + random.nextInt(4); n > 0 && !text.isEmpty(); n--) {
      int at = random.nextInt(text.length());
      String word = WORDS.get(random.nextInt(WORDS.size()));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1 -> text.insert(at, word);
        case 2 -> text.delete(at, at + 1 + random.nextInt(20));
        case 3 -> text.setCharAt(at, (char) random.nextInt(256));
        default -> {
          // Most of a header is padding; it is its numbers that steer the reader.
          Matcher number = Pattern.compile("-?\\d+").matcher(text);
          int from = number.find(at) ? number.start() : at;
          text.replace(from, from + word.length(), word);
        }
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private static boolean opens(Path path, int seed) {
    Opened file;
    try {
      file = Opened.of(path);
    } catch (BadRecordingException e) {
      assertThat(e.getMessage()).as("seed %s", seed).hasSizeBetween(10, 400);
      return false;
    } catch (IOException | RuntimeException e) {
      throw new AssertionError("seed " + seed, e);
    }
    assertThat(file.channels())
        .as("seed %s", seed)
        .allMatch(c -> c.rateHz() > 0 && Double.isFinite(c.rateHz()) && c.minUv() <= c.maxUv());
    assertThat(file.events().stream().map(Event::seconds))
        .as("seed %s", seed)
        .allMatch(Double::isFinite)
        .isSorted();
    assertThat(file.gaps()).as("seed %s", seed).allMatch(gap -> gap.seconds() >= 0);
    return true;
  }
}
