package org.hearken.app.exchange;

import org.hearken.patients.Patient;
import org.jspecify.annotations.Nullable;

/**
 * One row of a patient list.
 *
 * @param patient null where the row does not describe one
 * @param remark why it is skipped, or what to check; empty where there is nothing to say
 */
public record ListRow(
    int line,
    String recordNumber,
    String name,
    @Nullable Patient patient,
    Fate fate,
    String remark) {

  /** What an import does with a row. */
  public enum Fate {
    NEW,
    LIKELY_DUPLICATE,
    SKIPPED
  }

  ListRow skipped(String why) {
    return new ListRow(line, recordNumber, name, patient, Fate.SKIPPED, why);
  }

  ListRow likelyDuplicate(String ofWhom) {
    return new ListRow(
        line, recordNumber, name, patient, Fate.LIKELY_DUPLICATE, (ofWhom + " " + remark).strip());
  }
}
