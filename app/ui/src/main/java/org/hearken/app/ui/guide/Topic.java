package org.hearken.app.ui.guide;

import java.util.stream.Stream;
import javafx.scene.Scene;

/** What the guide opens at: the first of these whose control is on the screen. */
enum Topic {
  SIGN_IN("#sign-in", "access.md"),
  RESTORE("#restore", "backup.md#restoring"),
  RECOVERY_KEY("#recovery-key", "access.md#the-recovery-key"),
  IMPORT_RECORDING("#import-message", "exchange.md#importing-a-recording"),
  IMPORT_PATIENTS("#skip-duplicates", "exchange.md#importing-a-patient-list"),
  REANALYSIS("#reanalysis", "review.md#analysing-again"),
  SET_UP("#connect", "operator-guide.md#1-set-up"),
  IMPEDANCE("#impedance-advice", "operator-guide.md#2-impedance"),
  AIDED("#start-aided", "operator-guide.md#aided-speech"),
  SINGLE_RUN("#start-run", "operator-guide.md#single-run"),
  RECORD("#start-audiogram", "operator-guide.md#3-record"),
  REVIEW("#review", "operator-guide.md#4-review"),
  PATIENTS("#patient-search", "operator-guide.md#finding-the-patient"),
  DEVICES("#device-list", "calibration.md"),
  SIGNAL_CHECK("#signal-check", "interference.md"),
  SELF_TEST("#self-test", "self-test.md"),
  MONITOR("#monitor", "monitor.md"),
  PROTOCOLS("#import-protocol", "protocols.md"),
  PROTOCOL_EDITOR("#save-protocol", "protocols.md#the-editor"),
  BACKUP("#backup", "backup.md"),
  AUDIT("#audit-notice", "access.md#the-audit-trail");

  private final String control;
  private final String link;

  Topic(String control, String link) {
    this.control = control;
    this.link = link;
  }

  static Place of(Scene scene) {
    return Stream.of(values())
        .filter(topic -> scene.lookup(topic.control) != null)
        .findFirst()
        .map(Topic::place)
        .orElse(Place.START);
  }

  Place place() {
    return Place.START.follow(link).orElseThrow();
  }
}
