package org.hearken.app.ui.session.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.hearken.app.DemoVisit;
import org.hearken.app.MadeUp;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.ui.common.Background;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Impedances;
import org.hearken.patients.PatientState;
import org.hearken.patients.Run;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the Record step keeps chosen, and which run its side panel shows. */
class ChoicesTest {
  private DemoVisit visit;
  private ClinicSession session;

  @BeforeEach
  void reachRecord(@TempDir Path folder) {
    visit = new DemoVisit(folder);
    session = visit.begin();
    session.acceptImpedances(new Impedances(3, 3), false);
  }

  @AfterEach
  void leave() {
    visit.close();
  }

  @Test
  void theTransducerOutlastsAChangeOfModeARunAndAnImpedanceCheck() {
    RecordViewModel model = open();
    model.audiogram.placement.transducer.set(Transducer.SUPRA_AURAL);

    model.run.mode.set(Mode.SINGLE);
    model.single.start((question, yes) -> {});
    DemoVisit.await(model.run::poll, () -> !model.run.active.get());
    model.run.noteImpedanceCheck();
    session.reload();
    model.run.poll();

    assertThat(session.record().runs())
        .extracting(run -> run.stimulus().transducer())
        .containsExactly(Transducer.SUPRA_AURAL);
    assertThat(model.single.placement.transducer.get()).isEqualTo(Transducer.SUPRA_AURAL);

    model.single.placement.transducer.set(Transducer.BONE);
    model.run.mode.set(Mode.AUDIOGRAM);
    assertThat(model.audiogram.planned.get())
        .extracting(AudiogramPoint::transducer)
        .containsOnly(Transducer.BONE);
  }

  @Test
  void aResumedSessionOffersWhatItWasLeftWith() {
    store(
        played(new Stimulus.Speech(Ear.LEFT, "/m/", new DbSpl(65), true), PatientState.AWAKE),
        played(
            new Stimulus.Tone(Ear.LEFT, Transducer.BONE, 2000, new DbHl(40), new DbHl(50)),
            PatientState.ASLEEP));

    RecordViewModel model = open();

    assertThat(model.run.mode.get()).isEqualTo(Mode.SINGLE);
    assertThat(model.run.state.get()).isEqualTo(PatientState.ASLEEP);
    assertThat(model.single.placement.transducer.get()).isEqualTo(Transducer.BONE);
    assertThat(model.single.ear.get()).isEqualTo(Ear.LEFT);
    assertThat(model.single.hz.get()).isEqualTo(2000);
    assertThat(model.single.masking.get()).isTrue();
    assertThat(model.audiogram.ears).containsExactly(Ear.LEFT);
    assertThat(model.aided.ear.get()).isEqualTo(Ear.LEFT);
    assertThat(model.aided.aided.get()).isTrue();
  }

  @Test
  void afterATestThePanelShowsTheRunPlayedLastOrTheChosenPointsEvidence() {
    Run quietest = MadeUp.run(Ear.RIGHT, 1000, 20, 5, 40);
    Run last = MadeUp.run(Ear.LEFT, 4000, 50, 0, 120);
    store(
        MadeUp.run(Ear.RIGHT, 1000, 40, 5, 40),
        quietest,
        MadeUp.run(Ear.RIGHT, 1000, 10, 0, 120),
        // A chance response, below an absent run, on which the threshold does not rest.
        MadeUp.run(Ear.RIGHT, 1000, 0, 5, 40),
        last);
    RunViewModel run = open().run;

    for (Mode mode : List.of(Mode.SINGLE, Mode.AUDIOGRAM)) {
      run.mode.set(mode);
      run.poll();
      assertThat(run.shown.get().stimulus()).as("%s", mode).isEqualTo(last.stimulus());
    }

    run.followed.set(new AudiogramPoint(Ear.RIGHT, Transducer.INSERT, 1000));
    run.poll();
    assertThat(run.shown.get().stimulus()).isEqualTo(quietest.stimulus());
  }

  private RecordViewModel open() {
    return new RecordViewModel(session, new RunViewModel(session), Background.DIRECT);
  }

  private void store(Run... runs) {
    for (Run run : runs) {
      visit.clinic.records().add(session.record().session().id(), run);
    }
    session.reload();
  }

  private static Run played(Stimulus stimulus, PatientState state) {
    return MadeUp.played(MadeUp.run(Ear.RIGHT, 1000, 60, 5, 40), stimulus, state);
  }
}
