package org.hearken.app.ui.equipment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.hearken.acquisition.cc3200.Cc3200Discovery;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.session.DeviceKind;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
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
  void everyKindHasAFormAndSaysWhetherItRunsSessions() {
    DeviceFormViewModel form = new DeviceFormViewModel();
    form.name.set("Rig");
    for (DeviceKind kind : DeviceKind.values()) {
      form.kind.set(kind);
      assertThat(form.device()).as("an empty %s", kind).isEmpty();
    }
    form.host.set("127.0.0.1");
    form.serialPort.set("COM3");
    form.sound.set("Speaker & Co (USB)");
    form.signed.set(true);
    form.bigEndian.set(true);
    form.moteChannels.set(2);
    form.file.set("made-up.bin");
    Map<String, String> why = new LinkedHashMap<>();
    for (DeviceKind kind : DeviceKind.values()) {
      form.kind.set(kind);
      DeviceChoice device = form.device().orElseThrow();
      why.put(device.uri(), device.whyNoSessions().orElse(""));
    }
    assertThat(why)
        .containsEntry(BOOTH.uri(), "")
        .containsEntry("cyton:COM3?trigger=D11&sound=Speaker+%26+Co+%28USB%29", "");
    assertThat(why.get("esp32://127.0.0.1:3333?coding=signed&endian=big")).contains("band");
    assertThat(why.get("mica2:COM3?channels=2")).contains("58.6 µV");
    assertThat(why.get("hermesd:made-up.bin")).contains("1.5 µV");
    assertThat(why.get("replay:made-up.bin")).contains("plays no sound");
  }

  @Test
  void nothingIsSearchedForUntilAskedAndAFailureIsExplained() {
    List<Notice.Message> said = new ArrayList<>();
    AtomicInteger asked = new AtomicInteger();
    UnitSearch search =
        new UnitSearch(
            () -> {
              asked.incrementAndGet();
              return new Cc3200Discovery(List.of());
            },
            Background.DIRECT,
            said::add);
    assertThat(asked).hasValue(0);
    search.find();
    assertThat(said.get(said.size() - 1).text()).contains("no network");
    assertThat(search.busy.get()).isFalse();
  }

  @Test
  void readingsBecomeTheCalibrationOnlyWhenAllAreSound(@TempDir Path folder) {
    try (Clinic clinic = Clinic.open(folder)) {
      EquipmentViewModel equipment = new EquipmentViewModel(clinic, Background.DIRECT);
      equipment.add(BOOTH, () -> {}, why -> {});
      assertThat(equipment.chosen.get()).isEqualTo(BOOTH);
      CalibrationViewModel model = equipment.calibration(BOOTH, Transducer.INSERT);
      assertThat(model.play(RIGHT_500)).isEmpty();
      assertThat(model.message.get().text()).contains("coupler");
      model.coupler.set(Coupler.ER3A_2CC);
      model.measuredBy.set("Tester");
      Meter.read(model, RIGHT_500, "78,2");
      Meter.read(model, new Tone(Ear.LEFT, 2000), "7.8");
      assertThat(model.begun.get()).isTrue();
      model.save(TODAY, Meter.UNASKED);
      assertThat(model.message.get().text()).contains("2 kHz, left ear");
      assertThat(clinic.calibration(BOOTH, Transducer.INSERT)).isEmpty();

      // 78.2 dB SPL at -30 dBFS is 108.2 at full scale, less 5.5 for 0 dB HL: 102.7 dB HL.
      assertThat(model.outcome(RIGHT_500)).isEqualTo("102 dB HL");
      model.reading(new Tone(Ear.LEFT, 2000)).set("");
      model.save(TODAY, Meter.UNASKED);
      Meter.read(model, RIGHT_500, "72");
      model.save(TODAY, Meter.UNASKED);
      Calibration saved = clinic.calibration(BOOTH, Transducer.INSERT).orElseThrow();
      assertThat(saved.toDbFs(Ear.RIGHT, 500, new DbHl(60)).value()).isCloseTo(-42.7, within(1e-9));
      assertThat(model.inUse(RIGHT_500)).isEqualTo("102 dB HL");

      equipment.remove(BOOTH);
      assertThat(equipment.devices).isEmpty();
    }
  }
}
