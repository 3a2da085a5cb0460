package org.hearken.app.ui.session.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hearken.app.DemoVisit;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Impedances;
import org.hearken.patients.PatientState;
import org.hearken.patients.Run;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunControlsViewModelTest {
  private final List<Runnable> unanswered = new ArrayList<>();
  private DemoVisit visit;
  private ClinicSession session;
  private RunViewModel run;
  private RunControlsViewModel controls;

  @BeforeEach
  void reachRecord(@TempDir Path folder) {
    visit = new DemoVisit(folder);
    session = visit.begin();
    session.acceptImpedances(new Impedances(3, 3), false);
    run = new RunViewModel(session);
    controls = new RunControlsViewModel(session, run);
  }

  @AfterEach
  void leave() {
    visit.close();
  }

  private void start(String level) {
    controls.level.text.set(level);
    controls.start((question, yes) -> unanswered.add(yes));
  }

  @Test
  void aLevelThatCannotBePlayedIsRefusedAndLeftAsTyped() {
    for (String typed :
        List.of("101", "600", "-15", "6,5", "6O", "1e2", "NaN", "", "9".repeat(30))) {
      start(typed);

      assertThat(run.advice.get().kind()).as(typed).isEqualTo(Notice.Kind.ERROR);
      assertThat(controls.level.text.get()).isEqualTo(typed);
    }
    assertThat(unanswered).isEmpty();
    assertThat(session.run()).isEmpty();
  }

  @Test
  void aTypedLevelSurvivesAChangeOfEarAndFrequency() {
    controls.level.text.set("25");
    controls.ear.set(Ear.LEFT);
    controls.hz.set(4000);

    assertThat(controls.level.text.get()).isEqualTo("25");
  }

  @Test
  void theConfirmationCoversOnlyTheSoundThatWasAskedAbout() {
    start("81");
    assertThat(session.run()).isEmpty();

    controls.level.text.set("100");
    unanswered.get(0).run();

    assertThat(session.run().orElseThrow().request().stimulus().level()).isEqualTo(new DbHl(81));
  }

  @Test
  void boneIsWarnedOfUntilTheOtherEarHasEnoughNoise() {
    controls.placement.transducer.set(Transducer.BONE);
    controls.level.text.set("40");
    assertThat(controls.hint.get().text()).contains("The left ear could be the one answering");

    // Nothing is lost across the skull, covering the ear adds 10 dB, and the margin is 10.
    controls.masking.set(true);
    assertThat(controls.masker.text.get()).isEqualTo("60");
    assertThat(controls.hint.get().kind()).isEqualTo(Notice.Kind.INFO);
    controls.masker.step(-5);
    assertThat(controls.hint.get().text()).contains("could still be", "60 dB HL");

    start("40");
    assertThat(session.run().orElseThrow().request().stimulus())
        .isEqualTo(new Stimulus.Tone(Ear.RIGHT, Transducer.BONE, 1000, new DbHl(40), new DbHl(55)));
  }

  @Test
  void aTypedLevelSurvivesTheRunsOfAnAudiogram() {
    controls.level.text.set("25");
    run.mode.set(Mode.AUDIOGRAM);
    new AudiogramOrderViewModel(session, run).start((question, yes) -> {});
    DemoVisit.await(
        run::poll, () -> run.shown.get() != null && run.shown.get().result().accepted() > 0);
    session.stop();
    DemoVisit.await(run::poll, () -> !run.active.get());

    assertThat(run.record.get().runs()).isNotEmpty();
    assertThat(controls.level.text.get()).isEqualTo("25");
  }

  @Test
  void aLoudMaskerIsAskedAboutThoughTheToneIsQuiet() {
    controls.masking.set(true);
    controls.masker.text.set("85");
    start("60");

    assertThat(unanswered).hasSize(1);
    assertThat(session.run()).isEmpty();
  }

  @Test
  void eightyNeedsNoConfirmationAndAPresentRunLowersTheLevel() {
    start("80");
    DemoVisit.await(run::poll, () -> !run.active.get());

    assertThat(unanswered).isEmpty();
    assertThat(RunFigures.of(run.shown.get(), run.settings()).outcome()).isEqualTo("Present");
    assertThat(controls.level.text.get()).isEqualTo("60");
  }

  @Test
  void aPausedRunShowsNoOutcomeAndKeepsTheStateNotedMeanwhile() {
    DemoVisit.emulator(session).setSpeed(10);
    start("-10");
    DemoVisit.await(run::poll, () -> run.status.get().result().accepted() > 0);
    run.pauseOrResume();
    DemoVisit.await(run::poll, run.paused::get);
    assertThat(RunFigures.of(run.shown.get(), run.settings()).outcome()).isEqualTo("Paused");

    run.state.set(PatientState.ASLEEP);
    session.booth().silence();
    DemoVisit.await(run::poll, () -> !run.active.get());

    assertThat(run.record.get().runs()).extracting(Run::state).containsExactly(PatientState.ASLEEP);
  }
}
