package org.hearken.app.ui.overrule;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.DemoVisit;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Patient;
import org.hearken.patients.Session;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Setup;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EstimateViewModelTest {
  private static final AudiogramPoint POINT =
      new AudiogramPoint(Ear.RIGHT, Transducer.INSERT, 1000);

  private final EstimateViewModel form = new EstimateViewModel(record(), POINT);

  /** The search's own value lies 35 dB under its level, which must not become the correction. */
  private static SessionRecord record() {
    Patient patient = DemoVisit.aged("1", Period.ofYears(40));
    Setup setup =
        new Setup("Adult", "{\"correctionDb\": 10}", "Booth", "unit:1", "{}", List.of(), true);
    Estimate far = new Estimate.Found(new DbHl(60), 25, new Estimate.Interval(15, 35));
    return new SessionRecord(
        patient,
        new Session(UUID.randomUUID(), patient.id(), Instant.EPOCH, setup, ""),
        List.of(),
        List.of(),
        List.of(new Threshold(POINT, SearchKind.ADAPTIVE, far, false, false, null)));
  }

  @Test
  void aLevelIsCorrectedAsTheProtocolSaysAndTheRunsAreHeldAgainstIt() {
    form.finding.set(EstimateViewModel.Finding.THRESHOLD);
    form.level.set("40");

    assertThat(form.estimate()).contains(new Estimate.Found(new DbHl(40), 30, null));
    assertThat(form.meaning.get()).contains("30 dB eHL", "The runs at 40 dB HL show no response.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "105", "-15", "4O", "40.5"})
  void aLevelThatCouldNotHaveBeenPlayedIsRefused(String typed) {
    form.finding.set(EstimateViewModel.Finding.NO_RESPONSE);
    form.level.set(typed);

    assertThat(form.estimate()).isEmpty();
    assertThat(form.range()).contains("-10 to 100");
  }

  @Test
  void nothingIsSavedWithoutAReason() {
    List<String> saved = new ArrayList<>();
    OverruleViewModel reason = new OverruleViewModel(" ");

    reason.save("verdict", (verdict, why, done, failed) -> saved.add(why), () -> {});

    assertThat(saved).isEmpty();
    assertThat(reason.problem.get().text()).contains("Give a reason");
  }
}
