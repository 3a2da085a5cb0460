package org.hearken.app.offline;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.Waveform;
import org.hearken.app.offline.SessionReanalysis.Comparison;
import org.hearken.app.recording.MadeUpRecordings;
import org.hearken.app.recording.MadeUpRecordings.Made;
import org.hearken.app.recording.StoredRecording;
import org.hearken.patients.Action;
import org.hearken.patients.AuditFilter;
import org.hearken.patients.Mistake;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.backup.Progress;
import org.hearken.patients.disk.Sha256;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionReanalysisTest {
  @TempDir Path folder;
  private Records records;

  @BeforeEach
  void open() {
    records = Records.open(folder);
  }

  @AfterEach
  void close() {
    records.close();
  }

  @Test
  void eachRepeatMeetsItsOwnSamplesAndTheOriginalStays() throws IOException {
    Made made = MadeUpRecordings.record(records, 250, 30, 10, 0);
    SessionRecord before = MadeUpRecordings.store(records, made);

    List<Comparison> same = again(before, request(false, 0, null));
    assertThat(same).hasSize(2).allSatisfy(row -> assertThat(row.again()).isEqualTo(row.stored()));
    assertThat(same)
        .extracting(row -> row.stored().decision())
        .containsExactlyInAnyOrder(Decision.ABSENT, Decision.PRESENT);

    // Upside down, and counted from 40 ms later: the peak of +10 µV at 180 ms is a trough at 140.
    Waveform moved =
        again(before, request(true, 40, null)).stream()
            .filter(row -> row.stored().decision() == Decision.PRESENT)
            .map(row -> Objects.requireNonNull(row.again()).result().average())
            .findFirst()
            .orElseThrow();
    double least = Collections.min(moved.uv());
    assertThat(least).isBetween(-11.0, -6.0);
    assertThat(moved.startMs() + moved.uv().indexOf(least)).isBetween(125, 150);

    assertThat(again(before, request(false, 0, 3.0)))
        .allMatch(Comparison::differs)
        .allSatisfy(
            row -> assertThat(Objects.requireNonNull(row.again()).result().accepted()).isZero());
    assertThat(records.session(before.session().id())).isEqualTo(before);
    assertThat(Sha256.of(made.file())).isEqualTo(made.runs().get(0).recording().sha256());
    assertThat(records.audit().entries(AuditFilter.action(Action.VIEWED), 9)).hasSize(3);
  }

  @Test
  void aRunWhoseEarWasCorrectedStillMeetsItsSamples() throws IOException {
    SessionRecord before =
        MadeUpRecordings.store(records, MadeUpRecordings.record(records, 250, 30, 10, 0));
    Mistake swapped = new Mistake(Mistake.Scope.TEST, "Swapped", Instant.EPOCH);
    records
        .filing()
        .edit(
            before.session().id(),
            null,
            edits -> edits.mistakes().correctEar(before.runs().get(0).id(), swapped));

    assertThat(again(before, request(false, 0, null)))
        .hasSize(2)
        .allSatisfy(
            row -> {
              assertThat(row.again()).isEqualTo(row.stored());
              assertThat(row.stored().ear()).isEqualTo(before.runs().get(0).ear().other());
            });
  }

  @Test
  void aMissingOrAlteredRecordingCostsOnlyItsOwnRuns() throws IOException {
    Made missing = MadeUpRecordings.record(records, 250, 2, 0);
    Made altered = MadeUpRecordings.record(records, 250, 2, 0);
    SessionRecord session =
        MadeUpRecordings.store(
            records, missing, altered, MadeUpRecordings.record(records, 500, 2, 0));
    Files.delete(missing.file());
    Files.write(altered.file(), new byte[1], StandardOpenOption.APPEND);

    assertThat(again(session, request(false, 0, null)))
        .extracting(Comparison::fault, row -> row.again() != null)
        .containsExactly(
            tuple(StoredRecording.Fault.MISSING, false),
            tuple(StoredRecording.Fault.ALTERED, false),
            tuple(null, true));
  }

  @Test
  void noSettingLiftsADoubtThatTheSamplesCannotShow() throws IOException {
    Made made = MadeUpRecordings.record(records, 250, 30, 10);
    Run run = made.runs().get(0);
    Run doubted =
        new Run(
            run.id(),
            run.startedAt(),
            run.stimulus(),
            false,
            false,
            run.state(),
            run.settings(),
            run.analysisVersion(),
            run.result().withGrounds(Grounds.IMPLANT),
            run.recording(),
            run.review());
    SessionRecord session =
        MadeUpRecordings.store(
            records, new Made(List.of(doubted), List.of(), List.of(), made.file()));

    Run again = again(session, request(false, 0, 200.0)).get(0).again();
    assertThat(Objects.requireNonNull(again).result().grounds()).isEqualTo(Grounds.IMPLANT);
  }

  @Test
  void itCanBeCancelledInsideARecording() throws IOException {
    SessionRecord session =
        MadeUpRecordings.store(records, MadeUpRecordings.record(records, 16000, 2, 0));
    Progress cancelling =
        fraction -> {
          if (fraction > 0 && fraction < 0.5) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(
            () ->
                new SessionReanalysis(records)
                    .of(session.session().id(), request(false, 0, null), cancelling))
        .isInstanceOf(CancellationException.class);
  }

  private List<Comparison> again(SessionRecord session, AnalysisRequest request)
      throws IOException {
    return new SessionReanalysis(records).of(session.session().id(), request, Progress.NONE);
  }

  private static AnalysisRequest request(
      boolean invert, double latencyMs, @Nullable Double rejectUv) {
    return new AnalysisRequest(
        List.of(),
        List.of(),
        invert,
        List.of(),
        latencyMs,
        null,
        null,
        null,
        rejectUv,
        null,
        ReadOptions.DEFAULT);
  }
}
