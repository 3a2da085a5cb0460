package org.hearken.app.ui.equipment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.hearken.acquisition.devices.AddressField;
import org.hearken.acquisition.devices.Amplifiers;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.acquisition.devices.UnitFinder;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.session.DeviceChoice;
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
    form.value(AddressField.HOST).set("127.0.0.1:5050");
    assertThat(form.device()).isEmpty();
    form.value(AddressField.HOST).set(" 127.0.0.1 ");
    assertThat(form.device()).contains(BOOTH);
    form.value(form.field("device-wiring")).set("marker");
    form.value(form.field("device-swapped")).set("true");
    assertThat(form.device().orElseThrow().uri()).endsWith("&wiring=marker&swap=true");
    form.value(form.field("listen-port")).set("65536");
    assertThat(form.device()).isEmpty();
    assertThat(form.message.get().text()).contains("65535");
  }

  @Test
  void everyKindHasAFormAndSaysWhetherItRunsSessions() {
    DeviceFormViewModel form = new DeviceFormViewModel();
    form.name.set("Rig");
    for (DeviceProvider kind : Amplifiers.providers()) {
      form.kind.set(kind);
      assertThat(form.device()).as("an empty %s", kind).isEmpty();
    }
    Map<String, String> typed =
        Map.of(
            "device-host",
            "127.0.0.1",
            "serial-port",
            "COM3",
            "sound-output",
            "Speaker & Co (USB)",
            "device-signed",
            "true",
            "device-big-endian",
            "true",
            "mote-channels",
            "2",
            "device-file",
            "made-up.bin",
            "stream-name",
            "Left bench");
    Map<String, String> why = new LinkedHashMap<>();
    for (DeviceProvider kind : Amplifiers.providers()) {
      form.kind.set(kind);
      kind.fields().stream()
          .filter(field -> typed.containsKey(field.id()))
          .forEach(field -> form.value(field).set(typed.get(field.id())));
      DeviceChoice device = form.device().orElseThrow();
      why.put(device.uri(), device.whyNoSessions().orElse(""));
    }
    assertThat(why)
        .containsEntry(BOOTH.uri(), "")
        .containsEntry("madeup:Left bench?unit=uV", "")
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
            Amplifiers.provider("cc3200").orElseThrow(),
            new UnitFinder() {
              @Override
              public List<InetSocketAddress> find() throws IOException {
                asked.incrementAndGet();
                throw new IOException("this computer is on no network");
              }

              @Override
              public List<InetSocketAddress> announce(int listenPort) throws IOException {
                return find();
              }

              @Override
              public int listenPort(String uri) {
                return 5001;
              }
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
