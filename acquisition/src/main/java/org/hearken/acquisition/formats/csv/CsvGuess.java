package org.hearken.acquisition.formats.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.formats.parsing.Limit;

/** Tells the columns of a table that has no headings by what its first rows hold. */
final class CsvGuess {
  private CsvGuess() {}

  static CsvLayout layout(CsvBody found) throws BadRecordingException {
    CsvBody body = withoutColumnNumbers(found);
    int width = body.rows().stream().mapToInt(List::size).max().orElse(0);
    Limit.CHANNELS.check(width - 64);
    List<CsvColumn> columns = new ArrayList<>();
    List<String> read = new ArrayList<>();
    boolean timed = false;
    int signals = 0;
    for (int i = 0; i < width; i++) {
      List<String> cells = body.column(i);
      String name = "column " + (i + 1);
      if (signals == 0 && i + 1 < width && counts(cells)) {
        columns.add(new CsvColumn(i, name, "", CsvColumn.Role.IGNORED));
        read.add(name + " as a counter");
      } else if (signals == 0 && i + 1 < width && !timed && advances(cells)) {
        timed = true;
        columns.add(new CsvColumn(i, name, "", CsvColumn.Role.TIME));
        read.add(name + " as the time");
      } else if (signals > 0 && marks(cells)) {
        columns.add(new CsvColumn(i, name, "", CsvColumn.Role.MARKER));
        read.add(name + " as markers");
      } else {
        columns.add(new CsvColumn(i, Integer.toString(++signals), "", CsvColumn.Role.SIGNAL));
      }
    }
    String warning =
        "The table has no row of headings. Read "
            + (read.isEmpty() ? "every column" : String.join(", ", read) + " and the rest")
            + " as samples.";
    return new CsvLayout(body.separator(), body.firstIndex() + 1L, columns, List.of(warning));
  }

  /** Data-frame libraries head unnamed columns 0, 1, 2. */
  private static CsvBody withoutColumnNumbers(CsvBody body) {
    List<String> first = body.rows().get(0).stream().filter(cell -> !cell.isEmpty()).toList();
    return first.size() > 2
            && IntStream.range(0, first.size()).allMatch(i -> first.get(i).equals("" + i))
        ? new CsvBody(
            body.separator(), body.firstIndex() + 1, body.rows().subList(1, body.rows().size()))
        : body;
  }

  /** Steps of 1 could be milliseconds, but are more often sample numbers, so the rate is asked. */
  private static boolean counts(List<String> cells) {
    double[] values = values(cells);
    long ones =
        IntStream.range(1, values.length).filter(i -> values[i] - values[i - 1] == 1).count();
    // A packet counter wraps, and a Daisy's goes in twos.
    boolean wraps =
        IntStream.range(1, values.length)
            .anyMatch(i -> values[i - 1] >= 254 && values[i - 1] <= 255 && values[i] <= 1);
    return ones >= 0.9 * (values.length - 1)
        || (wraps
            && Arrays.stream(values).allMatch(v -> v >= 0 && v <= 255 && v % 1 == 0)
            && falls(values) <= values.length / 50);
  }

  /** No EEG climbs so steadily; stamps taken on arrival do step back now and then. */
  static boolean advances(List<String> cells) {
    double[] values = values(cells);

    return cells.stream().allMatch(cell -> CsvClock.TIME_OF_DAY.matcher(cell).matches())
        || (values[values.length - 1] > values[0] && falls(values) <= values.length / 10);
  }

  private static long falls(double[] values) {
    return IntStream.range(1, values.length).filter(i -> values[i] < values[i - 1]).count();
  }

  /** Mostly nothing, and otherwise whole codes or words. */
  static boolean marks(List<String> cells) {
    double[] values = values(cells);
    long resting =
        IntStream.range(0, values.length)
            .filter(i -> values[i] == 0 || CsvNumbers.missing(cells.get(i)))
            .count();
    return 2 * resting >= values.length
        && Arrays.stream(values).noneMatch(value -> value < 0 || value % 1 > 0);
  }

  private static double[] values(List<String> cells) {
    return cells.stream().mapToDouble(new CsvNumbers()::parse).toArray();
  }
}
