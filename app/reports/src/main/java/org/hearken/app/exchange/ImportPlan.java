package org.hearken.app.exchange;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** What an import would do with each row. Making one changes nothing. */
public record ImportPlan(List<ListRow> rows, List<String> warnings) {
  /** Compares the rows with each other and, unless it is null, with the clinic. */
  public static ImportPlan of(Reading.Rows list, @Nullable Records records) {
    Map<String, Patient> byNumber = new HashMap<>();
    Map<String, Patient> byPerson = new HashMap<>();
    List<ListRow> rows = new ArrayList<>();
    for (ListRow row : list.rows()) {
      Patient patient = row.patient();
      if (patient == null) {
        rows.add(row);
        continue;
      }
      ListRow judged =
          records == null
              ? row
              : judge(
                  row,
                  patient,
                  "clinic",
                  records.patientNumbered(patient.recordNumber()).orElse(null),
                  () -> records.filing().likelyDuplicates(patient));
      if (judged.fate() != ListRow.Fate.SKIPPED) {
        judged =
            judge(
                judged,
                patient,
                "list",
                byNumber.get(number(patient)),
                () -> Stream.ofNullable(byPerson.get(person(patient))).toList());
      }
      if (judged.fate() != ListRow.Fate.SKIPPED) {
        byNumber.put(number(patient), patient);
        byPerson.putIfAbsent(person(patient), patient);
      }
      rows.add(judged);
    }
    return new ImportPlan(List.copyOf(rows), list.warnings());
  }

  public ImportPlan withoutLikelyDuplicates() {
    return new ImportPlan(
        rows.stream()
            .map(
                row ->
                    row.fate() == ListRow.Fate.LIKELY_DUPLICATE ? row.skipped(row.remark()) : row)
            .toList(),
        warnings);
  }

  /** Those to add. */
  public List<Patient> patients() {
    return rows.stream()
        .filter(row -> row.fate() != ListRow.Fate.SKIPPED)
        .flatMap(row -> Stream.ofNullable(row.patient()))
        .toList();
  }

  public List<ListRow> rowsThatAre(ListRow.Fate fate) {
    return rows.stream().filter(row -> row.fate() == fate).toList();
  }

  private static ListRow judge(
      ListRow row,
      Patient patient,
      String where,
      @Nullable Patient holder,
      Supplier<List<Patient>> similar) {
    if (holder != null) {
      String clash = person(holder).equals(person(patient)) ? ".same" : ".taken";
      return row.skipped(remark(where + clash, holder));
    }
    List<Patient> others = similar.get();
    for (Patient other : others) {
      // A list that has been through a spreadsheet since its first import has lost its zeros.
      if (person(other).equals(person(patient)) && unpadded(other).equals(unpadded(patient))) {
        return row.skipped(remark(where + ".same", other));
      }
    }
    return others.isEmpty() ? row : row.likelyDuplicate(remark(where + ".like", others.get(0)));
  }

  private static String remark(String key, Patient other) {
    return Messages.of(key, other.recordNumber(), other.displayName());
  }

  private static String number(Patient patient) {
    return Normalizer.normalize(patient.recordNumber(), Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT);
  }

  private static String unpadded(Patient patient) {
    return number(patient).replaceFirst("^0+", "");
  }

  private static String person(Patient patient) {
    return ListColumn.key(patient.displayName()) + patient.birthDate();
  }
}
