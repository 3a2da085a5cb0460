package org.hearken.app.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Period;
import java.util.ArrayDeque;
import java.util.Deque;
import org.hearken.acquisition.LinkHealth;
import org.hearken.analysis.AgeGroup;
import org.hearken.app.DemoVisit;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.session.impedance.ImpedanceViewModel;
import org.hearken.patients.Patient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionViewModelTest {
  @TempDir Path folder;

  private SessionViewModel open(Clinic clinic, Patient patient, Background slow) {
    return new SessionViewModel(clinic, patient, slow, Background.DIRECT);
  }

  @Test
  void recordIsOutOfReachUntilImpedancesAreAcceptedAndAgainAfterGoingBack() {
    try (DemoVisit visit = new DemoVisit(folder)) {
      SessionViewModel model = open(visit.clinic, visit.patient, Background.DIRECT);
      assertThat(model.setup.protocol.get().age()).isEqualTo(AgeGroup.ADULT);
      assertThat(model.inProgress()).isFalse();
      model.setup.connect();
      assertThat(model.inProgress()).isTrue();

      model.goTo(Step.RECORD);
      model.goTo(Step.REVIEW);
      assertThat(model.step.get()).isEqualTo(Step.IMPEDANCE);

      ImpedanceViewModel impedance = model.connected.get().impedance();
      DemoVisit.await(
          () -> {
            model.poll();
            impedance.proceed((question, yes) -> {});
          },
          () -> model.step.get() == Step.RECORD);
      assertThat(model.reachable.get()).containsExactlyInAnyOrder(Step.IMPEDANCE, Step.RECORD);

      model.goTo(Step.IMPEDANCE);
      model.goTo(Step.RECORD);
      assertThat(model.step.get()).isEqualTo(Step.IMPEDANCE);
      model.finish(outcome -> {});
    }
  }

  @Test
  void anAdultProtocolIsRefusedForAnInfantAndSetUpStaysOpen() {
    try (DemoVisit visit = new DemoVisit(folder)) {
      Patient infant = DemoVisit.aged("T-3", Period.ofMonths(6));
      visit.clinic.records().add(infant);
      SessionViewModel model = open(visit.clinic, infant, Background.DIRECT);
      assertThat(model.setup.protocol.get().age()).isEqualTo(AgeGroup.INFANT);
      model.setup.protocols.stream()
          .filter(protocol -> protocol.age() == AgeGroup.ADULT)
          .findFirst()
          .ifPresent(model.setup.protocol::set);
      model.setup.connect();

      assertThat(model.setup.problem.get().kind()).isEqualTo(Notice.Kind.ERROR);
      assertThat(model.step.get()).isEqualTo(Step.SETUP);
      assertThat(model.inProgress()).isFalse();
    }
  }

  @Test
  void aSessionCancelledWhileConnectingIsNeverStored() {
    try (DemoVisit visit = new DemoVisit(folder)) {
      Deque<Runnable> held = new ArrayDeque<>();
      SessionViewModel model =
          open(visit.clinic, visit.patient, new Background(held::add, Runnable::run));
      model.setup.connect();
      model.finish(outcome -> {});
      held.remove().run();

      assertThat(model.inProgress()).isFalse();
      assertThat(visit.clinic.records().sessions(visit.patient.id())).isEmpty();
    }
  }

  @Test
  void aClinicWithoutDeviceOrCalibrationSaysWhereToGetThem() {
    try (Clinic clinic = Clinic.open(folder)) {
      SetupViewModel setup =
          open(clinic, DemoVisit.aged("T-2", Period.ofYears(40)), Background.DIRECT).setup;
      assertThat(setup.calibration.get().text()).contains("no device", "Equipment");

      clinic.addDevice("Booth 1", "cc3200://127.0.0.1");
      setup.refresh();
      assertThat(setup.calibration.get().text()).contains("no calibration", "Equipment");
      assertThat(setup.calibrated.get()).isFalse();
    }
  }

  @Test
  void theLinkNamesEveryKindOfLossThatItHasHad() {
    assertThat(LinkIndicator.words(new LinkHealth(LinkHealth.State.GOOD, 90, 0, 0, 0, 0, 0)))
        .isEqualTo("Link good");
    assertThat(LinkIndicator.words(new LinkHealth(LinkHealth.State.GOOD, 9000, 833, 0, 0, 0, 0)))
        .isEqualTo("Link good now. Earlier: 833 packets lost");
    assertThat(LinkIndicator.words(new LinkHealth(LinkHealth.State.LOSSY, 90, 1, 2, 3, 4, 0)))
        .isEqualTo("Link weak, 1 packet lost, 2 damaged, 4 overflowed, 3 from elsewhere");
  }
}
