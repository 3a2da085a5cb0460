package org.hearken.app.signing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.MadeUp;
import org.hearken.app.signing.OpenWarning.Kind;
import org.hearken.patients.Action;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.AuditEntry;
import org.hearken.patients.AuditFilter;
import org.hearken.patients.BeforeMigration;
import org.hearken.patients.Estimate;
import org.hearken.patients.ImpedanceCheck;
import org.hearken.patients.Impedances;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.patients.Thresholds;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.Cost;
import org.hearken.patients.access.KeyRing;
import org.hearken.patients.access.Operator;
import org.hearken.patients.access.Role;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignOffTest {
  private static final char[] PASSWORD = "heron gravel lantern".toCharArray();
  private static final char[] OTHER_PASSWORD = "walnut ferry compass".toCharArray();

  @TempDir Path folder;
  private final Patient patient = MadeUp.patient("1", "Alpha");
  private Access access;
  private Records records;

  @BeforeEach
  void openClinic() {
    access = KeyRing.create(folder, "First Operator", PASSWORD, Cost.LOWEST).access();
    records = Records.open(folder, access, BeforeMigration.NONE);
    records.add(patient);
  }

  @AfterEach
  void close() {
    records.close();
  }

  @Test
  void eachWarningMustBeAcknowledgedAndTheTrailSaysSo() {
    Run speech =
        MadeUp.played(
            MadeUp.run(Ear.RIGHT, 1000, 60, 5, 40),
            new Stimulus.Speech(Ear.BOTH, "/m/", new DbSpl(65), true),
            PatientState.ASLEEP);
    UUID id =
        session(
                speech,
                MadeUp.run(Ear.RIGHT, 500, 40, 5, 40),
                MadeUp.run(Ear.LEFT, 1000, 95, 5, 40),
                MadeUp.run(Ear.LEFT, 1000, 90, 5, 40),
                MadeUp.run(Ear.LEFT, 1000, 80, 0, 120))
            .session()
            .id();
    records.add(id, new ImpedanceCheck(Instant.now(), new Impedances(30, 3), true));
    SignOff signOff = new SignOff(records, records.session(id));

    List<OpenWarning> warnings = signOff.warnings();

    assertThat(warnings)
        .extracting(OpenWarning::kind)
        .containsExactly(
            Kind.SIMULATED,
            Kind.OLD_CALIBRATION,
            Kind.POOR_IMPEDANCE,
            Kind.SPOILT_RECORDING,
            Kind.ASLEEP,
            Kind.CROSS_HEARING,
            Kind.INCONCLUSIVE,
            Kind.NEEDS_REPEAT);
    assertThat(warnings.get(5).subjects()).containsExactly("Left 1 kHz");
    assertThat(warnings.get(7).text()).contains("Right 500 Hz", "/m/");
    for (OpenWarning skipped : warnings) {
      List<OpenWarning> rest = warnings.stream().filter(one -> !one.equals(skipped)).toList();
      assertThatThrownBy(() -> signOff.sign(access.operator(), PASSWORD, rest))
          .hasMessageContaining(skipped.text());
    }
    assertThat(records.session(id).signature()).isNull();

    signOff.sign(access.operator(), PASSWORD, warnings);

    assertThat(records.session(id).signature().operator()).isEqualTo(access.operator());
    assertThat(records.audit().entries(new AuditFilter(null, null, Action.SIGNED, null, null), 9))
        .extracting(AuditEntry::what)
        .containsExactly(
            "Session. Warnings acknowledged: simulated, old calibration, poor impedance, spoilt"
                + " recording, asleep, cross hearing, inconclusive, needs repeat");
  }

  @Test
  void everyKindOfWarningHasWords() {
    for (Kind kind : Kind.values()) {
      assertThat(new OpenWarning(kind, List.of("Left 1 kHz.")).text()).endsWith(".");
    }
  }

  @Test
  void onlyTheSignedInOperatorsOwnPasswordSignsAndGuessingIsSlowed() {
    Operator other =
        KeyRing.open(folder).add(access, "Second Operator", Role.ADMINISTRATOR, OTHER_PASSWORD);
    SessionRecord record = session();
    SignOff signOff = new SignOff(records, record);
    List<OpenWarning> all = signOff.warnings();

    assertThatThrownBy(() -> signOff.sign(other, OTHER_PASSWORD, all))
        .hasMessageContaining("Someone else has signed in");
    for (int guess = 0; guess < 3; guess++) {
      assertThatThrownBy(() -> signOff.sign(access.operator(), OTHER_PASSWORD, all))
          .hasMessageContaining("wrong");
    }

    assertThat(records.session(record.session().id()).signature()).isNull();
    // The count that makes the next attempt wait, here and at the sign-in screen.
    assertThat(folder.resolve("sign-in-attempts.txt")).content().contains(" 3 ");
  }

  @Test
  void aThresholdThatContradictsItsRunsIsNotSignedUntilItIsOverruled() {
    UUID id =
        session(MadeUp.run(Ear.RIGHT, 1000, 40, 0, 120), MadeUp.run(Ear.RIGHT, 1000, 60, 5, 40))
            .session()
            .id();
    AudiogramPoint point = new AudiogramPoint(Ear.RIGHT, Transducer.INSERT, 1000);
    Estimate tooGood = new Estimate.Found(new DbHl(20), 10, null);
    records.put(id, new Threshold(point, SearchKind.BRACKET, tooGood, false, false, null));
    SignOff blocked = new SignOff(records, records.session(id));

    assertThatThrownBy(() -> blocked.sign(access.operator(), PASSWORD, blocked.warnings()))
        .hasMessageContainingAll("cannot be signed", "overrule it with a reason", "Right 1 kHz");

    Threshold.Overruling by =
        new Threshold.Overruling(
            new Estimate.Found(new DbHl(60), 50, null), "Nothing at 40", Instant.now());
    records.put(id, Thresholds.of(records.session(id)).get(0).overruled(by));
    SignOff settled = new SignOff(records, records.session(id));
    settled.sign(access.operator(), PASSWORD, settled.warnings());
    assertThat(records.session(id).signature()).isNotNull();
  }

  private SessionRecord session(Run... runs) {
    return MadeUp.session(records, patient, List.of(runs));
  }
}
