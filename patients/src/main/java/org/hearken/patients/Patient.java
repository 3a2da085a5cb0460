package org.hearken.patients;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A person who is tested. The record number is text, and keeps its leading zeros.
 *
 * @param gestationWeeks completed weeks of pregnancy at birth, where they are known
 */
public record Patient(
    UUID id,
    String recordNumber,
    String familyName,
    String givenName,
    LocalDate birthDate,
    Sex sex,
    HearingDevice rightDevice,
    HearingDevice leftDevice,
    String notes,
    @Nullable Integer gestationWeeks) {
  private static final int TERM_WEEKS = 40;
  private static final int PRETERM_BELOW_WEEKS = 37;

  /** The shortest gestation that may be entered. */
  public static final int FEWEST_WEEKS = 22;

  /** The longest. */
  public static final int MOST_WEEKS = 44;

  /** One whose gestation is not known. */
  public Patient(
      UUID id,
      String recordNumber,
      String familyName,
      String givenName,
      LocalDate birthDate,
      Sex sex,
      HearingDevice rightDevice,
      HearingDevice leftDevice,
      String notes) {
    this(
        id,
        recordNumber,
        familyName,
        givenName,
        birthDate,
        sex,
        rightDevice,
        leftDevice,
        notes,
        null);
  }

  /** Counted from the due date if the birth was before 37 weeks, and zero until that date. */
  public Age correctedAge(LocalDate on) {
    int weeksEarly =
        gestationWeeks != null && gestationWeeks < PRETERM_BELOW_WEEKS
            ? TERM_WEEKS - gestationWeeks
            : 0;
    return Age.of(birthDate.plusWeeks(weeksEarly), on);
  }

  /** Family name first, as lists and reports show it. */
  public String displayName() {
    return givenName.isBlank() ? familyName : familyName + ", " + givenName;
  }

  /** Whether a free text gives this patient's name, in any order or transliteration. */
  public boolean namedBy(String text) {
    return Likeness.named(this, text);
  }

  public boolean hasImplant() {
    return rightDevice == HearingDevice.COCHLEAR_IMPLANT
        || leftDevice == HearingDevice.COCHLEAR_IMPLANT;
  }
}
