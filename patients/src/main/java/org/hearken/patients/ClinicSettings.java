package org.hearken.patients;

import java.util.Objects;
import org.hearken.stimulus.text.Messages;

/** The clinic's details and its time to lock, as rows of the settings. */
record ClinicSettings(SettingTable table) {
  private static final String NAME = "clinicName";
  private static final String LOGO = "clinicLogo";
  private static final String PAPER = "paper";
  private static final String MAINS = "mainsHz";
  private static final String DATES = "dateOrder";
  private static final String LOCK = "lockMinutes";
  private static final int USUAL_LOCK_MINUTES = 10;
  private static final int MOST_LOCK_MINUTES = 240;

  ClinicDetails details() {
    ClinicDetails unset = ClinicDetails.named("");
    try {
      return new ClinicDetails(
          table.get(NAME).orElse(unset.name()),
          table.get(LOGO).filter(logo -> !logo.isEmpty()).orElse(null),
          table.get(PAPER).map(ClinicDetails.Paper::valueOf).orElse(unset.paper()),
          table.get(MAINS).map(Integer::valueOf).orElse(unset.mainsHz()),
          table.get(DATES).map(DateStyle::valueOf).orElse(unset.dates()));
    } catch (IllegalArgumentException e) {
      throw new RecordsException(Messages.of("clinic.unreadable"), e);
    }
  }

  void set(ClinicDetails details) {
    table.set(NAME, details.name());
    table.set(LOGO, Objects.requireNonNullElse(details.logoPngBase64(), ""));
    table.set(DATES, details.dates().name());
    table.set(PAPER, details.paper().name());
    table.set(MAINS, Integer.toString(details.mainsHz()));
  }

  void setName(String name) {
    table.set(NAME, name);
  }

  int lockMinutes() {
    try {
      return table.get(LOCK).map(Integer::valueOf).orElse(USUAL_LOCK_MINUTES);
    } catch (NumberFormatException e) {
      throw new RecordsException(Messages.of("clinic.unreadable"), e);
    }
  }

  void setLockMinutes(int minutes) {
    if (minutes < 1 || minutes > MOST_LOCK_MINUTES) {
      throw new RecordsException(Messages.of("clinic.lock", MOST_LOCK_MINUTES, minutes));
    }
    table.set(LOCK, Integer.toString(minutes));
  }
}
