package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.hearken.analysis.Decision;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("storage")
class ReviewStorageTest {
  private final Patient patient = born(30);
  private final Session session = Examples.session(patient, Examples.NOON);

  @TempDir Path folder;

  private static Patient born(int weeks) {
    return new Patient(
        UUID.randomUUID(),
        "w" + weeks,
        "Demo",
        "",
        LocalDate.of(2024, 1, 1),
        Sex.MALE,
        HearingDevice.NONE,
        HearingDevice.NONE,
        "",
        weeks);
  }

  private Records open() {
    Records records = Stores.open(folder);
    records.add(patient);
    records.add(session);
    return records;
  }

  private static Threshold at(int hz, Estimate estimate) {
    return new Threshold(
        new AudiogramPoint(Ear.RIGHT, Transducer.BONE, hz),
        SearchKind.ADAPTIVE,
        estimate,
        true,
        true,
        null);
  }

  @Test
  void givesReviewsThresholdsAndDividersBackExactly() {
    Run run =
        Examples.run(
            new Stimulus.Speech(Ear.BOTH, "it's", new DbSpl(65), true), Examples.run(1).result());
    RunReview review =
        new RunReview(
            List.of(), new Overrule(Decision.ABSENT, "'; --", Examples.NOON), UUID.randomUUID());
    Threshold found =
        at(500, new Estimate.Found(new DbHl(40), 100 / 3.0, new Estimate.Interval(-2.5, 40)));
    Threshold overruled =
        at(1000, new Estimate.Inconclusive())
            .overruled(
                new Threshold.Overruling(
                    new Estimate.NoResponse(new DbHl(60)), "Flat", Examples.NOON));
    Session earlier = Examples.session(patient, Examples.NOON.minusSeconds(9));
    try (Records records = open()) {
      records.add(earlier);
      records.add(session.id(), run);
      records.filing().edit(session.id(), null, edits -> edits.review(run.id(), review));
      records.put(session.id(), at(500, new Estimate.Inconclusive()));
      records.put(session.id(), overruled);
      records.put(session.id(), found);
      records.equipment().setDivider("unit:1", 1, 2);
      records.equipment().setDivider("unit:1", Math.PI, 1e4 / 3);
    }
    try (Records records = Stores.open(folder)) {
      assertThat(records.history(patient.id()))
          .containsExactly(
              new SessionRecord(patient, earlier, List.of(), List.of(), List.of()),
              new SessionRecord(
                  patient,
                  session,
                  List.of(),
                  List.of(run.withReview(review)),
                  List.of(found, overruled)));
      assertThat(records.equipment().divider("unit:1")).contains(new Divider(Math.PI, 1e4 / 3));
      assertThat(records.equipment().divider("unit:2")).isEmpty();
    }
  }

  @Test
  void refusesWhatCannotBeRightAndSealsARecordingOnce() {
    RunReview merged = new RunReview(null, null, UUID.randomUUID());
    Run tone = Examples.run(1).withReview(merged);
    Run louder =
        Examples.run(
            new Stimulus.Tone(Ear.LEFT, Transducer.INSERT, 2000, new DbHl(90), null),
            tone.result());
    try (Records records = open()) {
      records.add(session.id(), tone);
      records.add(session.id(), louder);

      assertThatThrownBy(
              () ->
                  records
                      .filing()
                      .edit(session.id(), null, edits -> edits.review(louder.id(), merged)))
          .hasMessageContaining("Only repeats");
      assertThatThrownBy(
              () ->
                  records
                      .filing()
                      .edit(
                          session.id(),
                          null,
                          edits ->
                              edits.review(
                                  tone.id(),
                                  new RunReview(
                                      null,
                                      new Overrule(Decision.ABSENT, " ", Examples.NOON),
                                      null))))
          .hasMessageContaining("reason");
      assertThatThrownBy(
              () ->
                  records.put(
                      session.id(),
                      at(500, new Estimate.Inconclusive())
                          .overruled(
                              new Threshold.Overruling(
                                  new Estimate.Inconclusive(), "", Examples.NOON))))
          .hasMessageContaining("reason");
      Session other =
          new Session(UUID.randomUUID(), session.patientId(), Examples.NOON, session.setup(), "");
      records.add(other);
      assertThatThrownBy(
              () ->
                  records
                      .filing()
                      .edit(other.id(), null, edits -> edits.review(tone.id(), RunReview.NONE)))
          .hasMessageContaining("not in this session");
      assertThatThrownBy(() -> records.equipment().setDivider("unit:1", Double.NaN, 1))
          .hasMessageContaining("above zero");
      assertThatThrownBy(() -> records.add(born(4))).hasMessageContaining("22 to 44");
      assertThat(records.session(session.id()).runs()).containsExactly(tone, louder);

      records.sealRecording(new RecordingFile("b.bdf", "11"));
      records.sealRecording(new RecordingFile("a.bdf", "22"));
      records.sealRecording(new RecordingFile("a.bdf", "33"));
      assertThat(records.session(session.id()).runs())
          .extracting(run -> run.recording().sha256())
          .containsExactly("22", "22");
    }
  }

  @Test
  void correctsAgeForAPretermBirthOnly() {
    LocalDate hundredDays = LocalDate.of(2024, 4, 10);

    assertThat(born(30).correctedAge(hundredDays).totalDays()).isEqualTo(30);
    assertThat(born(24).correctedAge(hundredDays).totalDays()).isZero();
    assertThat(born(37).correctedAge(hundredDays).totalDays()).isEqualTo(100);
  }
}
