package org.hearken.app.ui.patients;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Dates;
import org.hearken.patients.Patient;
import org.hearken.stimulus.text.Messages;

/** Two edits of one patient that began from the same details. Theirs was saved first. */
record Conflict(Patient before, Patient mine, Patient theirs) {
  private static final int LONGEST_QUOTED = 160;

  /** Their details, with mine wherever I changed something. */
  Patient combined() {
    boolean myWeeks = !Objects.equals(mine.gestationWeeks(), before.gestationWeeks());
    return new Patient(
        theirs.id(),
        pick(Patient::recordNumber),
        pick(Patient::familyName),
        pick(Patient::givenName),
        pick(Patient::birthDate),
        pick(Patient::sex),
        pick(Patient::rightDevice),
        pick(Patient::leftDevice),
        notes(),
        (myWeeks ? mine : theirs).gestationWeeks());
  }

  /** Names all that they changed, since saving again may replace it. */
  String message() {
    return Messages.of(
        "conflict",
        Stream.of(
                changed("familyName", Patient::familyName),
                changed("givenName", Patient::givenName),
                changed("recordNumber", Patient::recordNumber),
                changed("birthDate", patient -> Dates.date(patient.birthDate())),
                changed("sex", patient -> Wording.of(patient.sex())),
                changed("gestation", patient -> Objects.toString(patient.gestationWeeks(), "")),
                changed("rightEar", patient -> Wording.of(patient.rightDevice())),
                changed("leftEar", patient -> Wording.of(patient.leftDevice())),
                changed("notes", Patient::notes))
            .flatMap(Optional::stream)
            .collect(Collectors.joining("; ")));
  }

  /** Notes too long to quote stay in the form, or they would be replaced unread. */
  private String notes() {
    boolean both = !mine.notes().equals(before.notes()) && !theirs.notes().equals(before.notes());
    return both && theirs.notes().length() > LONGEST_QUOTED
        ? (theirs.notes() + "\n\n" + mine.notes()).strip()
        : pick(Patient::notes);
  }

  private static String quoted(String value) {
    String start =
        value.length() > LONGEST_QUOTED ? value.substring(0, LONGEST_QUOTED) + "…" : value;
    return start.replaceAll("\\s+", " ");
  }

  private <T> T pick(Function<Patient, T> field) {
    return field.apply(field.apply(mine).equals(field.apply(before)) ? theirs : mine);
  }

  private Optional<String> changed(String caption, Function<Patient, String> field) {
    return Optional.of(field.apply(theirs))
        .filter(now -> !now.equals(field.apply(before)))
        .map(now -> Messages.of("conflictField", Messages.of(caption), quoted(now)));
  }
}
