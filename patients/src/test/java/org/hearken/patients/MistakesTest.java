package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hearken.stimulus.Ear.LEFT;
import static org.hearken.stimulus.Ear.RIGHT;

import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.patients.Mistake.Scope;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("storage")
class MistakesTest {
  private final Patient patient = Examples.patient("1", "Demo", "");
  private final Session session = Examples.session(patient, Examples.NOON);
  private int mistakes;
  private Records records;

  @BeforeEach
  void open(@TempDir Path folder) {
    records = Stores.open(folder);
    records.add(patient);
    records.add(session);
  }

  @AfterEach
  void close() {
    records.close();
  }

  @Test
  void anExcludedRunLeavesItsThresholdAndItsMergeAndComesBack() {
    List<Run> runs = play("a", false, RIGHT, "60P 40P 40P 30A");
    UUID group = UUID.randomUUID();
    records
        .filing()
        .edit(
            session.id(),
            null,
            edits ->
                runs.subList(1, 3)
                    .forEach(run -> edits.review(run.id(), new RunReview(null, null, group))));
    assertThat(audiogram()).containsExactly("RIGHT 30");

    edit(to -> to.exclude(runs.get(1).id(), why(Scope.RUN)));
    assertThat(audiogram()).containsExactly("RIGHT none");
    assertThat(stored().runs()).allMatch(run -> run.review().mergeGroup() == null);
    records
        .filing()
        .edit(session.id(), null, edits -> edits.review(runs.get(1).id(), RunReview.NONE));
    assertThat(stored().runs()).extracting(Run::excluded).containsExactly(false, true, true, false);

    edit(to -> to.include(runs.get(2).id()));
    assertThat(stored().runs()).isEqualTo(runs);
    assertThat(records.audit().entries(AuditFilter.ALL, 99))
        .extracting(AuditEntry::what)
        .contains("Review. Runs excluded: 2", "Review. Runs included again: 2");
  }

  @Test
  void aModelFallsWithAnyOfItsRunsAndASearchWithTheLast() {
    List<Run> runs = search("a", RIGHT, "60P 40P 30I", 25);
    assertThat(audiogram()).containsExactly("RIGHT 25");
    edit(to -> to.exclude(runs.get(2).id(), why(Scope.RUN)));
    assertThat(audiogram()).containsExactly("RIGHT at most 40");
    edit(to -> to.exclude(runs.get(0).id(), why(Scope.TEST)));
    assertThat(audiogram()).isEmpty();

    search("b", RIGHT, "70P 50P", 45);
    assertThat(audiogram()).containsExactly("RIGHT 45");
  }

  @Test
  void aSpeechRunLeavesOrChangesItsGrid() {
    Run run =
        add(
                "a",
                false,
                Examples.runs(
                    "65P", (db, masked) -> new Stimulus.Speech(RIGHT, "/m/", new DbSpl(db), true)))
            .get(0);
    edit(to -> to.correctEar(run.id(), why(Scope.RUN)));
    assertThat(AidedGrid.of(stored().runs())).extracting(AidedGrid::ear).containsExactly(LEFT);
    edit(to -> to.exclude(run.id(), why(Scope.RUN)));
    assertThat(AidedGrid.of(stored().runs())).isEmpty();
  }

  @Test
  void swappedEarphonesExchangeTheThresholdsAndBack() {
    Run run = search("a", RIGHT, "40P 30P", 20).get(0);
    search("a", LEFT, "60P 50P", 45);
    SessionRecord before = stored();
    Mistake swapped = why(Scope.TEST);

    edit(to -> to.correctEar(run.id(), swapped));
    assertThat(audiogram()).containsExactly("RIGHT 45", "LEFT 20");
    assertThat(stored().runs())
        .extracting(Run::asRecorded)
        .isEqualTo(before.runs().stream().map(Run::stimulus).toList());
    assertThatThrownBy(() -> edit(to -> to.correctEar(run.id(), why(Scope.RUN))))
        .hasMessageContaining("corrected already");

    edit(to -> to.restoreEar(swapped));
    assertThat(stored()).isEqualTo(before);
  }

  @Test
  void theOtherEarKeepsItsOwnResultAndTheNewcomerIsNotLost() {
    search("a", LEFT, "40P 30P", 20);
    Run run = search("b", RIGHT, "50P 30P", 25).get(0);
    SessionRecord before = stored();
    Mistake wrong = why(Scope.TEST);

    edit(to -> to.correctEar(run.id(), wrong));
    assertThat(audiogram()).containsExactly("LEFT 20");
    assertThat(stored().thresholds().get(0).earlier())
        .extracting(MistakesTest::text)
        .containsExactly("LEFT 25");
    edit(to -> to.restoreEar(wrong));
    assertThat(stored()).isEqualTo(before);

    // The right ear is now tested properly, and the way back stays open.
    edit(to -> to.correctEar(run.id(), wrong));
    search("c", RIGHT, "40P 30P", 15);
    edit(to -> to.restoreEar(wrong));
    assertThat(audiogram()).containsExactly("RIGHT 15", "LEFT 20");
    assertThat(Thresholds.of(stored()).get(0).earlier())
        .extracting(MistakesTest::text)
        .containsExactly("RIGHT 25");
    assertThat(Thresholds.of(stored()).get(1).earlier()).isEmpty();
  }

  @Test
  void whatCannotBeMadeRightIsRefusedWhole() {
    Run run = search("a", RIGHT, "40P 30P", 20).get(0);
    play("b", true, RIGHT, "30P");
    SessionRecord before = stored();
    assertThatThrownBy(() -> edit(to -> to.correctEar(run.id(), why(Scope.TEST))))
        .hasMessageContaining("at 1000 Hz, and their results cannot be told apart");
    assertThatThrownBy(
            () -> edit(to -> to.exclude(run.id(), new Mistake(Scope.RUN, " ", Examples.NOON))))
        .hasMessage("Give a reason.");
    assertThat(stored()).isEqualTo(before);

    Mistake all = why(Scope.SESSION);
    edit(to -> to.correctEar(run.id(), all));
    assertThat(audiogram()).containsExactly("LEFT 20");
    records
        .filing()
        .edit(
            session.id(),
            null,
            edits ->
                edits.overrule(
                    point(LEFT),
                    new Threshold.Overruling(new Estimate.Inconclusive(), "Doubt", Examples.NOON)));
    assertThatThrownBy(() -> edit(to -> to.restoreEar(all)))
        .hasMessageContaining("has been overruled");

    Run open = Examples.runWithoutSweeps();
    records.add(session.id(), open);
    assertThatThrownBy(() -> edit(to -> to.exclude(open.id(), why(Scope.TEST))))
        .hasMessageContaining("has not ended");
  }

  @Test
  void aRunThatWasCarriedOnGoesWithItsEarlierPart() {
    Run first = play("a", true, RIGHT, "40I 60P").get(0);
    Run like = Examples.run(first.stimulus(), Examples.run(1).result());
    Run more =
        new Run(
            like.id(),
            like.startedAt(),
            like.stimulus(),
            false,
            true,
            like.state(),
            like.settings().continuing("a", "x", 0),
            7,
            like.result().withGrounds(Grounds.DETECTED),
            new RecordingFile("b", "0"),
            RunReview.NONE);
    records.add(session.id(), more);

    assertThatThrownBy(() -> edit(to -> to.correctEar(more.id(), why(Scope.TEST))))
        .hasMessageContaining("shares sweeps");
    edit(to -> to.correctEar(more.id(), why(Scope.RUN)));
    assertThat(stored().runs()).extracting(Run::ear).containsExactly(LEFT, RIGHT, LEFT);
    assertThat(ContinuedRuns.counted(stored().runs())).hasSize(2);
    assertThat(ContinuedRuns.untouched(more.id(), stored().runs())).isFalse();
  }

  @Test
  void aResponseThatReliedOnAnExcludedEarIsMarkedForCrossHearing() {
    Run left = search("a", LEFT, "80P 70P", 65).get(0);
    search("b", RIGHT, "90P 80P", 75);
    assertThat(Thresholds.of(stored()).get(0).crossHearing()).isFalse();
    edit(to -> to.exclude(left.id(), why(Scope.TEST)));
    assertThat(Thresholds.of(stored())).singleElement().matches(Threshold::crossHearing);
  }

  @Test
  void aSignedSessionChangesOnlyByAnAmendmentThatListsIt() {
    Run run = search("a", RIGHT, "40P 30P", 20).get(0);
    records.filing().sign(stored());
    Consumer<SessionEdits> correct =
        edits -> edits.mistakes().correctEar(run.id(), why(Scope.TEST));
    assertThatThrownBy(() -> records.filing().edit(session.id(), null, correct))
        .hasMessageContaining("signed");

    records.filing().edit(session.id(), "Found later", correct);
    assertThat(stored().amendments().get(0).changes())
        .extracting(change -> change.getClass().getSimpleName())
        .containsExactly("OfReview", "OfReview", "OfThreshold", "Withdrawn");
  }

  private Mistake why(Scope scope) {
    return new Mistake(scope, "Slipped", Examples.NOON.plusSeconds(mistakes++));
  }

  private void edit(Consumer<Mistakes> change) {
    records.filing().edit(session.id(), null, edits -> change.accept(edits.mistakes()));
  }

  private SessionRecord stored() {
    return records.session(session.id());
  }

  private List<String> audiogram() {
    return Thresholds.of(stored()).stream().map(MistakesTest::text).toList();
  }

  private static String text(Threshold one) {
    return one.point().ear()
        + " "
        + (one.estimate() instanceof Estimate.Found found
            ? (found.atMost() ? "at most " : "") + Math.round(found.correctedDbEhl())
            : "none");
  }

  private static AudiogramPoint point(Ear ear) {
    return new AudiogramPoint(ear, Transducer.INSERT, 1000);
  }

  /** The second run is the search's response. */
  private List<Run> search(String test, Ear ear, String codes, int dbEhl) {
    List<Run> runs = play(test, true, ear, codes);
    Estimate found =
        new Estimate.Found(
            new DbHl(runs.get(1).stimulus().level().value()),
            dbEhl,
            new Estimate.Interval(dbEhl - 10, dbEhl + 10));
    records.putSearched(
        session.id(),
        new Threshold(point(ear), SearchKind.ADAPTIVE, found, false, false, null),
        Examples.NOON);
    return runs;
  }

  private List<Run> play(String test, boolean automatic, Ear ear, String codes) {
    return add(
        test,
        automatic,
        Examples.runs(
            codes,
            (db, masked) -> new Stimulus.Tone(ear, Transducer.INSERT, 1000, new DbHl(db), null)));
  }

  private List<Run> add(String test, boolean automatic, List<Run> like) {
    List<Run> runs =
        like.stream()
            .map(
                run ->
                    new Run(
                        run.id(),
                        run.startedAt(),
                        run.stimulus(),
                        false,
                        automatic,
                        run.state(),
                        run.settings(),
                        7,
                        run.result(),
                        new RecordingFile(test, "0"),
                        RunReview.NONE))
            .toList();
    runs.forEach(run -> records.add(session.id(), run));
    return runs;
  }
}
