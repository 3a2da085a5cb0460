package org.hearken.app.cli.patients;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.stream.Stream;
import org.hearken.app.exchange.ImportPlan;
import org.hearken.app.exchange.ListRow;

/** What {@code patients import} prints with --json. Warnings go to standard error. */
record ImportJson(List<Added> added, List<Skipped> skipped, @JsonIgnore List<String> warnings) {
  record Added(String recordNumber, String familyName, String givenName, String birthDate) {}

  record Skipped(int line, String recordNumber, String reason) {}

  static ImportJson of(ImportPlan plan) {
    return new ImportJson(
        plan.patients().stream()
            .map(
                one ->
                    new Added(
                        one.recordNumber(),
                        one.familyName(),
                        one.givenName(),
                        one.birthDate().toString()))
            .toList(),
        plan.rowsThatAre(ListRow.Fate.SKIPPED).stream()
            .map(row -> new Skipped(row.line(), row.recordNumber(), row.remark()))
            .toList(),
        Stream.concat(
                plan.warnings().stream(),
                plan.rows().stream()
                    .filter(row -> row.fate() != ListRow.Fate.SKIPPED && !row.remark().isEmpty())
                    .map(row -> "Line " + row.line() + ": " + row.remark()))
            .toList());
  }
}
