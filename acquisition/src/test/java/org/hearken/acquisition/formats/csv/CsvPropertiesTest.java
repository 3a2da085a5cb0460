package org.hearken.acquisition.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.acquisition.formats.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class CsvPropertiesTest {
  private static final int ROWS = 60;
  @TempDir Path folder;

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** One recording, saved in a way that the seed chooses. */
  public static byte[] saved(Random random, double[] uv) {
    String separator = pick(random, ",", ";", "\t", "|", " ", ", ");
    char mark = pick(random, '.', ',');
    boolean quoted = (mark == ',' && separator.contains(",")) || random.nextInt(5) == 0;
    List<List<String>> rows = new ArrayList<>();
    if (random.nextBoolean()) {
      rows.add(List.of("time", "Cz", "marker"));
    }
    for (int i = 0; i < uv.length; i++) {
      rows.add(
          Stream.of(
                  String.format(Locale.ROOT, "%.3f", i / 250.0),
                  "" + uv[i],
                  i % 25 == 5 ? "3" : "0")
              .map(cell -> cell.replace('.', mark))
              .toList());
    }
    String end = pick(random, "\n", "\r\n", "\r");
    String title =
        pick(random, "", "Étude, day 2\n\n", "# exported 2024-03-09\n", "sep=;\n", "Left ear\n");
    String table =
        rows.stream()
            .map(row -> row.stream().map(cell -> quoted ? '"' + cell + '"' : cell).toList())
            .map(row -> String.join(separator, row))
            .collect(Collectors.joining("\n", title, pick(random, "", "\n", "\n\n")));
    return table
        .replace("\n", end)
        .getBytes(
            Charset.forName(
                pick(
                    random,
                    "UTF-8",
                    "UTF-16",
                    "x-UTF-16LE-BOM",
                    "UTF-16LE",
                    "UTF-32",
                    "windows-1252")));
  }

  @Test
  void aRecordingIsTheSameHoweverItWasSaved() throws IOException {
    for (int seed = 0; seed < 120; seed++) {
      Random random = new Random(seed * 7919L);
      double[] uv = random.ints(ROWS, -9000, 9000).mapToDouble(i -> i / 100.0).toArray();
      Path file = Files.write(folder.resolve(seed + ".csv"), saved(random, uv));
      String which = "seed " + seed;
      try (Recording recording =
          assertDoesNotThrow(() -> Recordings.open(file, ReadOptions.DEFAULT), which)) {
        assertThat(recording.channels())
            .as(which)
            .extracting(Channel::rateHz)
            .containsExactly(250.0);
        assertThat(Samples.of(recording, 0)).as(which).isEqualTo(uv);
        assertThat(recording.events())
            .as(which)
            .containsExactly(
                new Event(0.02, 0, "3"), new Event(0.12, 0, "3"), new Event(0.22, 0, "3"));
      }
    }
  }
}
