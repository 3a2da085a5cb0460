package org.hearken.app.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.clinic.DemoPatients;
import org.hearken.app.recovery.Unsaved;
import org.hearken.app.session.Booth;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.session.NewSession;
import org.hearken.patients.Patient;
import org.hearken.patients.Session;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
  @Test
  void anInterruptedSessionIsOfferedAndGoesOn(@TempDir Path folder) throws Exception {
    Path data = folder.resolve("data");
    UUID id;
    Booth booth;
    try (Clinic clinic = Clinic.openDemo(data, 1)) {
      Patient patient = DemoPatients.adult(clinic.records());
      booth = clinic.connect(DeviceChoice.SIMULATED);
      Session session =
          NewSession.of(
              patient,
              clinic.protocolFor(patient),
              booth,
              List.of(clinic.calibration(DeviceChoice.SIMULATED, Transducer.INSERT).orElseThrow()));
      booth.close();
      id = session.id();
      clinic.records().add(session);
      // As a crash leaves it: noted as open, and never closed.
      new Unsaved(data, clinic.records()).opened(id);
    }
    Operator operator = new Operator(data, folder.resolve("report.pdf"));
    operator.launch();
    try {
      operator.read("#interrupted", "Demo, Adult", "was interrupted");
      operator.click("#resume-interrupted");
      operator.click("#accept-impedances");
      operator.until(() -> !operator.sees("#accept-impedances"));
    } finally {
      operator.quit();
    }
    try (Clinic clinic = Clinic.openDemo(data, 1)) {
      assertThat(clinic.records().session(id).impedanceChecks()).hasSize(1);
      assertThat(clinic.recover().interrupted()).isEmpty();
    }
  }
}
