package org.hearken.acquisition.formats.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.formats.parsing.Limit;

/**
 * The columns of an OpenBCI GUI text file. All begin with a counter and the EEG. From version 5
 * they are BrainFlow's, of which a Cyton's go on: 3 accelerometer, the packet's footer, its 6
 * auxiliary bytes, 3 analog inputs, a timestamp and, from version 6, a marker. Older files have
 * auxiliary values and then the time of day.
 */
record OpenBciLayout(CsvLayout csv, int channels, boolean brainFlow, List<List<String>> firstRows) {
  private static final Pattern CHANNELS =
      Pattern.compile("(?i)number of channels\\D{1,5}(\\d{1,9})");

  /** Columns after a Cyton's EEG, up to its timestamp. */
  private static final int CYTON_OTHERS = 13;

  /** An older file's rows grow when its board is switched to digital mode. */
  private static final int OLD_OTHERS = 12;

  /** The title may have been cut off, as it often is to please a spreadsheet. */
  static boolean begins(List<String> lines) {
    return lines.stream()
        .limit(10)
        .anyMatch(line -> line.matches("(?i)\\W{0,3}(% ?OpenBCI|Sample Index\\W+EXG Channel 0).*"));
  }

  static OpenBciLayout of(List<String> lines) throws BadRecordingException {
    int first = 0;
    while (first < lines.size() && !lines.get(first).matches("[\\s\"]*\\d.*")) {
      first++;
    }
    if (first == lines.size()) {
      throw new BadRecordingException("the OpenBCI file holds no samples");
    }
    char separator = separator(lines.subList(first, lines.size()));
    List<String> header = lines.subList(0, first);
    List<String> names =
        header.stream()
            .filter(line -> line.contains("EXG Channel"))
            .map(line -> CsvCells.split(line, separator == ' ' ? ',' : separator))
            .findFirst()
            .orElse(List.of());
    if (names.isEmpty() && standsForNames(lines.get(first), header)) {
      first++;
    }
    List<List<String>> rows =
        lines.subList(first, lines.size()).stream()
            .filter(line -> !line.isBlank())
            .map(line -> CsvCells.split(line, separator))
            .toList();
    if (rows.isEmpty()) {
      throw new BadRecordingException("the OpenBCI file holds no samples");
    }
    List<String> row = rows.get(0);
    int channels = channels(header, names, row);
    Limit.CHANNELS.check(channels);
    if (channels < 1 || channels >= row.size()) {
      throw new BadRecordingException(
          "the OpenBCI file should have %s channels, but its first row has %s cells"
              .formatted(Math.max(1, channels), row.size()));
    }
    boolean brainFlow = !names.isEmpty() || clockAt(row) > channels + 8;
    int width = Math.max(names.size(), brainFlow ? row.size() : channels + OLD_OTHERS);
    int marker =
        names.isEmpty() && brainFlow && channels >= 8 && clockAt(row) == channels + CYTON_OTHERS + 3
            ? clockAt(row) - 1
            : names.indexOf("Marker Channel");
    int time = names.isEmpty() ? -1 : names.indexOf("Timestamp");
    List<CsvColumn> columns = new ArrayList<>();
    for (int i = 0; i < Math.max(width, row.size()); i++) {
      columns.add(
          i >= 1 && i <= channels
              ? new CsvColumn(i, name(names, i), "uV", CsvColumn.Role.SIGNAL)
              : new CsvColumn(i, "", "", role(i, marker, time)));
    }
    return new OpenBciLayout(
        new CsvLayout(separator, first + 1L, columns, List.of()), channels, brainFlow, rows);
  }

  private static String name(List<String> names, int column) {
    return column < names.size() ? names.get(column) : "EXG Channel " + (column - 1);
  }

  private static CsvColumn.Role role(int column, int marker, int time) {
    return column == marker
        ? CsvColumn.Role.MARKER
        : column == time ? CsvColumn.Role.TIME : CsvColumn.Role.IGNORED;
  }

  /** Some old versions wrote the computer's decimal comma, between a comma and a space. */
  private static char separator(List<String> rows) {
    String row = rows.get(0);
    if (row.contains("\t") || row.contains(";")) {
      return row.contains("\t") ? '\t' : ';';
    }
    return row.matches("\\d+, -?\\d+,\\d+, -?\\d+,\\d+, .*") ? ' ' : ',';
  }

  /** Version 5's sample has zeros where the names belong. Older files name no board. */
  private static boolean standsForNames(String line, List<String> header) {
    return line.matches("[0\\W]*") && header.stream().anyMatch(above -> above.contains("%Board"));
  }

  private static int channels(List<String> header, List<String> names, List<String> row) {
    if (!names.isEmpty()) {
      return (int) names.stream().filter(name -> name.startsWith("EXG Channel")).count();
    }
    for (String line : header) {
      Matcher stated = CHANNELS.matcher(line);
      if (stated.find()) {
        return Integer.parseInt(stated.group(1));
      }
    }
    int values = clockAt(row) - 1;
    return values >= 16 ? 16 : values >= 8 ? 8 : Math.min(values, 4);
  }

  /** The column of the time of day, or the row's length if it has none. */
  static int clockAt(List<String> row) {
    int end = row.size();
    while (end > 0 && row.get(end - 1).isEmpty()) {
      end--;
    }
    for (int i = end - 1; i >= Math.max(0, end - 2); i--) {
      if (row.get(i).indexOf(':') >= 0) {
        return i;
      }
    }
    return end;
  }

  /** The cells of a row for pins D11, D12, D13, D17 and D18; empty if it has no place for them. */
  List<String> pins(List<String> row) {
    if (!brainFlow) {
      return clockAt(row) == channels + 6 ? row.subList(channels + 1, channels + 6) : List.of();
    }
    if (channels < 8 || row.size() <= channels + CYTON_OTHERS) {
      return List.of();
    }
    return IntStream.of(5, 6, 7, 8, 10).mapToObj(i -> row.get(channels + i)).toList();
  }

  /** In marker mode an older file has one auxiliary value, the marker. Otherwise empty. */
  String oldMarker(List<String> row) {
    return !brainFlow && clockAt(row) == channels + 2 ? row.get(channels + 1) : "";
  }
}
