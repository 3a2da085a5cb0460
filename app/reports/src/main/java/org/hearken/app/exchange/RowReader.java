package org.hearken.app.exchange;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Patient;
import org.hearken.patients.Sex;
import org.hearken.stimulus.text.Messages;

/** Makes a patient of a row, or says why it cannot. */
record RowReader(ListTable table, DateOrder order, LocalDate today) {
  private static final int OLDEST_YEARS = 130;

  ListRow read(ListTable.Line line, WrittenDate written) {
    // Spreadsheets are made to keep leading zeros by ="007" or '007.
    String number =
        oneLine(line, ListColumn.RECORD_NUMBER).replaceAll("^=\"(.*)\"$|^'(?=\\d)", "$1");
    String[] whole = oneLine(line, ListColumn.NAME).split(",", 2);
    boolean oneColumn = table.places().containsKey(ListColumn.NAME);
    String family = oneColumn ? whole[0].strip() : oneLine(line, ListColumn.FAMILY_NAME);
    String given = whole.length == 2 ? whole[1].strip() : oneLine(line, ListColumn.GIVEN_NAME);
    String name = given.isEmpty() ? family : family + ", " + given;
    String date = oneLine(line, ListColumn.BIRTH_DATE);
    LocalDate born = written.in(order);
    ListRow bare = new ListRow(line.number(), number, name, null, ListRow.Fate.SKIPPED, "");
    if (line.cells().stream().skip(table.headings().size()).anyMatch(cell -> !cell.isEmpty())) {
      return bare.skipped(Messages.of("row.tooLong"));
    }
    if (number.isEmpty() || family.isEmpty()) {
      return bare.skipped(Messages.of(number.isEmpty() ? "row.noNumber" : "row.noName"));
    }
    if (number.matches("\\d([.,]\\d+)?[eE]\\+\\d+")) {
      return bare.skipped(Messages.of("row.rounded"));
    }
    if (oneColumn && whole.length < 2 && family.contains(" ")) {
      return bare.skipped(Messages.of("row.wholeName"));
    }
    if (born == null) {
      return bare.skipped(
          date.isEmpty() ? Messages.of("date.none") : Messages.of("date.unreadable", date));
    }
    if (born.isAfter(today) || born.isBefore(today.minusYears(OLDEST_YEARS))) {
      return bare.skipped(Messages.of(born.isAfter(today) ? "date.future" : "date.tooOld", date));
    }
    List<String> remarks = new ArrayList<>();
    String doubt = written.doubt();
    if (doubt != null) {
      remarks.add(Messages.of(doubt, date, born.toString()));
    }
    Patient patient =
        new Patient(
            UUID.randomUUID(),
            number,
            family,
            given,
            born,
            sex(oneLine(line, ListColumn.SEX), remarks),
            HearingDevice.NONE,
            HearingDevice.NONE,
            table.cell(line, ListColumn.NOTES));
    return new ListRow(
        line.number(), number, name, patient, ListRow.Fate.NEW, String.join(" ", remarks));
  }

  private String oneLine(ListTable.Line line, ListColumn column) {
    return table.cell(line, column).replaceAll("\\s+", " ");
  }

  private static Sex sex(String written, List<String> remarks) {
    return switch (ListColumn.key(written)) {
      case "f", "female", "w", "woman", "girl", "weiblich", "feminin", "femenino" -> Sex.FEMALE;
      case "m", "male", "man", "boy", "mannlich", "masculin", "masculino" -> Sex.MALE;
      case "o", "other", "x", "divers", "intersex", "nonbinary" -> Sex.OTHER;
      case "", "u", "unknown", "na", "notknown", "notstated" -> Sex.UNKNOWN;
      default -> {
        remarks.add(Messages.of("row.sex", written));
        yield Sex.UNKNOWN;
      }
    };
  }
}
