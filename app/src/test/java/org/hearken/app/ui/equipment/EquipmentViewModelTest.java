package org.hearken.app.ui.equipment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Background;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EquipmentViewModelTest {
  private static final DeviceChoice BOOTH =
      new DeviceChoice("Booth 1", "cc3200://127.0.0.1:5050?listen=5001&wiring=loopback");
  private static final Tone RIGHT_500 = new Tone(Ear.RIGHT, 500);
  private static final LocalDate TODAY = LocalDate.of(2024, 6, 1);

  @Test
  void formRefusesWhatIsNotAnAddress() {
    DeviceFormViewModel form = new DeviceFormViewModel();
    form.name.set("Booth 1");
    form.host.set("127.0.0.1:5050");
    assertThat(form.device()).isEmpty();
    form.host.set(" 127.0.0.1 ");
    assertThat(form.device()).contains(BOOTH);
    form.marker.set(true);
    form.swapped.set(true);
    assertThat(form.device().orElseThrow().uri()).endsWith("&wiring=marker&swap=true");
    form.listenPort.set("65536");
    assertThat(form.device()).isEmpty();
    assertThat(form.message.get().text()).contains("65535");
  }

  @Test
  void readingsBecomeTheCalibrationOnlyWhenAllAreSound(@TempDir Path folder) {
    try (Clinic clinic = Clinic.open(folder)) {
      EquipmentViewModel equipment = new EquipmentViewModel(clinic, Background.DIRECT);
      equipment.add(BOOTH, () -> {}, why -> {});
      assertThat(equipment.chosen.get()).isEqualTo(BOOTH);
      CalibrationViewModel model = equipment.calibration(BOOTH, Transducer.INSERT);
      model.reading(RIGHT_500).set("78,2");
      model.reading(new Tone(Ear.LEFT, 2000)).set("7.8");
      assertThat(model.levelFixed.get()).isTrue();
      model.save(TODAY);
      assertThat(model.message.get().text()).contains("coupler");
      model.coupler.set(Coupler.ER3A_2CC);
      model.measuredBy.set("Tester");
      model.save(TODAY);
      assertThat(model.message.get().text()).contains("2 kHz, left ear");
      assertThat(clinic.calibration(BOOTH, Transducer.INSERT)).isEmpty();

      // 78.2 dB SPL at -30 dBFS is 108.2 at full scale, less 5.5 for 0 dB HL: 102.7 dB HL.
      assertThat(model.outcome(RIGHT_500)).isEqualTo("102 dB HL");
      model.reading(new Tone(Ear.LEFT, 2000)).set("");
      model.save(TODAY);
      Calibration saved = clinic.calibration(BOOTH, Transducer.INSERT).orElseThrow();
      assertThat(saved.toDbFs(Ear.RIGHT, 500, new DbHl(60)).value()).isCloseTo(-42.7, within(1e-9));
      assertThat(model.inUse(RIGHT_500)).isEqualTo("102 dB HL");

      equipment.remove(BOOTH);
      assertThat(equipment.devices).isEmpty();
    }
  }
}
