package org.hearken.app.ui.session.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.DemoVisit;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Impedances;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdResult;
import org.hearken.patients.ThresholdStatus;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AudiogramViewModelsTest {
  private static final AudiogramPoint RIGHT_1K =
      new AudiogramPoint(Ear.RIGHT, Transducer.INSERT, 1000);

  private final List<Runnable> unanswered = new ArrayList<>();
  private DemoVisit visit;
  private ClinicSession session;
  private RunViewModel run;
  private AudiogramOrderViewModel order;
  private PointsViewModel points;

  @BeforeEach
  void reachRecord(@TempDir Path folder) {
    visit = new DemoVisit(folder);
    session = visit.begin();
    session.acceptImpedances(new Impedances(3, 3), false);
    run = new RunViewModel(session);
    RecordViewModel model = new RecordViewModel(session, run, Background.DIRECT);
    order = model.audiogram;
    points = model.points;
  }

  @AfterEach
  void leave() {
    visit.close();
  }

  private void start() {
    order.start((question, yes) -> unanswered.add(yes));
  }

  @Test
  void aCeilingPastTheLimitIsRefusedAndALoudOneWaitsForItsAnswer() {
    assertThat(run.mode.get()).isEqualTo(Mode.AUDIOGRAM);
    assertThat(order.planned.get()).hasSize(8);
    for (String typed : List.of("105", "-20", "8O", "")) {
      order.ceiling.text.set(typed);
      start();
      assertThat(run.advice.get().kind()).as(typed).isEqualTo(Notice.Kind.ERROR);
    }
    assertThat(unanswered).isEmpty();

    order.ceiling.text.set("85");
    start();
    assertThat(session.test()).isEmpty();
    unanswered.get(0).run();
    assertThat(session.test()).isPresent();
  }

  @Test
  void nothingStartsWithoutAFrequency() {
    order.frequenciesHz.clear();
    start();

    assertThat(run.advice.get().text()).contains("at least one");
    assertThat(session.test()).isEmpty();
  }

  @Test
  void aBoneVibratorTestsOneEarAndSaysWhich() {
    order.placement.transducer.set(Transducer.BONE);
    assertThat(order.ears).containsExactly(Ear.RIGHT);
    order.ears.add(Ear.LEFT);

    assertThat(order.planned.get()).extracting(AudiogramPoint::ear).containsOnly(Ear.LEFT);
    assertThat(order.hint.get().text()).contains("behind the left ear", "on the right ear only");
  }

  @Test
  void aSkippedPointHasNoNumberUntilItIsRepeated() {
    DemoVisit.emulator(session).setSpeed(2);
    start();
    points.selected.set(RIGHT_1K);
    DemoVisit.await(run::poll, points.canSkip::get);
    points.skip();
    DemoVisit.await(run::poll, () -> row().searching() == null);
    assertThat(row().response() + row().threshold()).doesNotContainPattern("\\d");
    session.stop();
    DemoVisit.await(run::poll, () -> !run.active.get());

    DemoVisit.emulator(session).setSpeed(DemoVisit.SPEED);
    points.repeat((question, yes) -> unanswered.add(yes));
    DemoVisit.await(run::poll, () -> !run.active.get());

    assertThat(row().response()).matches("-?\\d+");
    assertThat(points.rows.get()).filteredOn(each -> each.response().equals("–")).hasSize(7);
  }

  @Test
  void noResponseShowsNoNumberAndCrossHearingIsNoted() {
    PointRow silent = row(new Estimate.NoResponse(new DbHl(80)));
    PointRow crossed = row(new Estimate.Found(new DbHl(70), 62.4, new Estimate.Interval(55, 70)));

    assertThat(List.of(silent.response(), silent.threshold(), silent.evidence()))
        .containsExactly("–", "No response", "");
    assertThat(List.of(crossed.threshold(), crossed.evidence()))
        .containsExactly("62 (55 to 70) †", "Estimated");
    assertThat(crossed.crossHeard()).isTrue();
  }

  private PointRow row() {
    return points.selectedRow().orElseThrow();
  }

  private static PointRow row(Estimate estimate) {
    boolean found = estimate instanceof Estimate.Found;
    Threshold threshold =
        new Threshold(RIGHT_1K, SearchKind.ADAPTIVE, estimate, false, found, null);
    return new PointRow(
        RIGHT_1K,
        new ThresholdResult(
            threshold, found ? ThresholdStatus.ESTIMATED : null, List.of(), null, List.of()),
        null);
  }
}
