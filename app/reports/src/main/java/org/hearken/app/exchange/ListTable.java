package org.hearken.app.exchange;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hearken.stimulus.text.Messages;

/** The table in a list's text, wherever its header is and whatever separates its cells. */
record ListTable(List<String> headings, Map<ListColumn, Integer> places, List<Line> lines) {
  private static final String SEPARATORS = ",;\t|";
  private static final int HEADER_WITHIN_LINES = 50;

  /** A row that holds something, and the line of the file on which it begins. */
  record Line(int number, List<String> cells) {}

  static ListTable of(String text) throws ListException {
    List<String> lines = printable(text).lines().toList();
    if (lines.stream().allMatch(String::isBlank)) {
      throw new ListException("file.empty");
    }
    Map<ListColumn, Integer> best = Map.of();
    for (int at = 0; at < Math.min(lines.size(), HEADER_WITHIN_LINES); at++) {
      for (int i = 0; i < SEPARATORS.length(); i++) {
        char separator = SEPARATORS.charAt(i);
        List<String> headings = headings(lines.get(at), separator);
        Map<ListColumn, Integer> places = ListColumn.find(headings);
        if (missing(places).isEmpty()) {
          String body = String.join("\n", lines.subList(at + 1, lines.size()));
          return new ListTable(headings, places, rows(body, separator, at + 2));
        }
        if (places.size() > best.size()) {
          best = places;
        }
      }
    }
    throw new ListException("file.columns", String.join(", ", missing(best)));
  }

  /** Empty where the table has no such column, or the row ends before it. */
  String cell(Line line, ListColumn column) {
    Integer place = places.get(column);
    return place == null || place >= line.cells().size() ? "" : line.cells().get(place);
  }

  List<String> unreadHeadings() {
    return IntStream.range(0, headings.size())
        .filter(i -> !places.containsValue(i) && !headings.get(i).isEmpty())
        .mapToObj(headings::get)
        .toList();
  }

  private static List<String> missing(Map<ListColumn, Integer> places) {
    return Stream.of(ListColumn.RECORD_NUMBER, ListColumn.FAMILY_NAME, ListColumn.BIRTH_DATE)
        .filter(column -> !places.containsKey(column))
        .filter(column -> column != ListColumn.FAMILY_NAME || !places.containsKey(ListColumn.NAME))
        .map(column -> Messages.of("column." + column))
        .toList();
  }

  /** Drops what copying from a terminal, a web page or a chat leaves behind. */
  private static String printable(String text) {
    return text.replaceAll("(?m)^```\\w*$", "")
        .replaceAll("\\e\\[[0-9;]*m|[\\p{Cc}\\uFEFF\\u200B&&[^\\t\\r\\n]]", "")
        .replaceAll("[\\u00A0\\u202F]", " ");
  }

  private static List<String> headings(String line, char separator) {
    try {
      return rows(line, separator, 1).stream().flatMap(row -> row.cells().stream()).toList();
    } catch (ListException e) {
      // A title may hold any quotation marks.
      return List.of();
    }
  }

  private static List<Line> rows(String text, char separator, int firstLine) throws ListException {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    List<Line> rows = new ArrayList<>();
    int number = firstLine;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord row : parser) {
        List<String> cells = row.stream().map(String::strip).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
          rows.add(new Line(number, cells));
        }
        number = firstLine + (int) parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw new ListException("file.quote", number);
    }
    return rows;
  }
}
