package org.hearken.app.ui.session.impedance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.hearken.acquisition.UnitMode;
import org.hearken.app.DemoVisit;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.ui.common.Background;
import org.hearken.patients.Impedances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImpedanceViewModelTest {
  @Test
  void theAdviceNamesTheElectrodeToWorkOn() {
    assertThat(ImpedanceViewModel.adviceOn(new Impedances(12, 3)).text()).startsWith("The vertex");
    assertThat(ImpedanceViewModel.adviceOn(new Impedances(3, 12)).text()).startsWith("The mastoid");
    assertThat(ImpedanceViewModel.adviceOn(new Impedances(12, 12)).text()).contains("Both", "poor");
    assertThat(ImpedanceViewModel.adviceOn(new Impedances(3, 7)).text()).contains("acceptable");
    assertThat(ImpedanceViewModel.adviceOn(new Impedances(3, 4)).text()).contains("good");
  }

  @Test
  void readingsThatAreNoLongerLiveCannotBeAccepted(@TempDir Path folder) {
    try (DemoVisit visit = new DemoVisit(folder)) {
      ClinicSession session = visit.begin();
      ImpedanceViewModel model = new ImpedanceViewModel(session, Background.DIRECT, () -> {});
      model.measure();
      DemoVisit.await(model::poll, () -> model.readings.get() != null);

      DemoVisit.emulator(session).setLinkUp(false);
      DemoVisit.await(model::poll, () -> model.advice.get().text().contains("Nothing is coming"));
      model.proceed((question, yes) -> yes.run());

      DemoVisit.emulator(session).setLinkUp(true);
      DemoVisit.await(model::poll, () -> model.readings.get() != null);
      DemoVisit.emulator(session).setMode(UnitMode.RECORD);
      DemoVisit.await(model::poll, () -> model.advice.get().text().contains("switch"));
      model.proceed((question, yes) -> yes.run());

      DemoVisit.emulator(session).setMode(UnitMode.IMPEDANCE);
      DemoVisit.await(model::poll, () -> model.readings.get() != null);
      model.stop();
      model.poll();
      model.proceed((question, yes) -> yes.run());

      assertThat(session.record().impedanceChecks()).isEmpty();
    }
  }
}
