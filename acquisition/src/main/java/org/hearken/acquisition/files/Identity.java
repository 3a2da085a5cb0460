package org.hearken.acquisition.files;

import java.time.LocalDate;
import java.util.Optional;

/**
 * Whom a file says it was recorded from. Never log it.
 *
 * @param name as written, in any order of its parts; empty if not given. Plain EDF has one free
 *     text for the patient, which is given here whole
 * @param code the hospital's number for the patient; empty if not given
 */
public record Identity(String name, String code, Optional<LocalDate> birthDate) {
  public static final Identity NONE = new Identity("", "", Optional.empty());

  boolean isEmpty() {
    return equals(NONE);
  }

  @Override
  public String toString() {
    return isEmpty() ? "Identity[none]" : "Identity[withheld]";
  }
}
