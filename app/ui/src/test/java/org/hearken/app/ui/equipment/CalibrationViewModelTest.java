package org.hearken.app.ui.equipment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.session.ImpedanceStatus;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrationViewModelTest {
  private static final DeviceChoice BOOTH = new DeviceChoice("Booth 1", "cc3200://127.0.0.1:5050");
  private static final LocalDate DAY = LocalDate.of(2024, 6, 1);

  @TempDir Path folder;
  private Clinic clinic;
  private EquipmentViewModel equipment;

  @BeforeEach
  void open() {
    clinic = Clinic.open(folder.resolve("data"));
    equipment = new EquipmentViewModel(clinic, Background.DIRECT);
    equipment.add(BOOTH, () -> {}, why -> {});
  }

  @AfterEach
  void close() {
    clinic.close();
  }

  @Test
  void boneIsAForceAndIsWarnedOfAfterAYear() {
    CalibrationViewModel bone = form(Transducer.BONE);
    Tone tone = new Tone(Ear.LEFT, 1000);
    Meter.read(bone, tone, "8");
    bone.save(DAY, Meter.UNASKED);
    assertThat(bone.message.get().text()).contains("dB re 1 µN");
    Meter.saveNew(bone, Map.of(tone, 80), DAY);
    // 80 at -30 dBFS is 110 at full scale, less 42.5 for 0 dB HL.
    assertThat(bone.inUse(tone)).isEqualTo("67 dB HL");
    assertThat(form(Transducer.SUPRA_AURAL).reading(tone).get()).isEmpty();
    assertThat(bone.status(DAY.plusYears(1)).kind()).isEqualTo(Notice.Kind.SUCCESS);
    assertThat(bone.status(DAY.plusYears(1).plusDays(1)).text()).contains("over a year", "Tester");
  }

  @Test
  void importedSoundIsAddedToTheOldReadingsWithoutRenewingThem() throws IOException {
    CalibrationViewModel field = form(Transducer.SOUND_FIELD);
    Meter.saveNew(field, Map.of(new Tone(Ear.BOTH, 1000), 70, field.speech().get(0), 68), DAY);
    equipment.sounds.add(wav("ba.wav"));
    field.keepOthers.set(true);
    Meter.saveNew(field, Map.of(field.speech().get(4), 72), DAY.plusMonths(6));
    assertThat(stored().date()).isEqualTo(DAY);
    assertThat(stored().toDbFs("ba", new DbSpl(65)).value()).isCloseTo(-37, within(1e-9));
    assertThat(stored().toDbFs("/m/", new DbSpl(65)).value()).isCloseTo(-33, within(1e-9));
    assertThat(stored().readings()).hasSize(1);

    equipment.sounds.remove(equipment.sounds.all.get(4));
    assertThat(field.speech()).hasSize(4);
    equipment.sounds.add(Files.writeString(folder.resolve("notes.wav"), "Not a sound"));
    assertThat(equipment.sounds.message.get().text()).contains("notes.wav");
  }

  @Test
  void readingsFromTwoCouplersAreNeverMixed() {
    CalibrationViewModel inserts = form(Transducer.INSERT);
    inserts.coupler.set(Coupler.ER3A_2CC);
    Meter.saveNew(inserts, Map.of(new Tone(Ear.LEFT, 500), 80), DAY);
    inserts.coupler.set(Coupler.ER3A_IEC711);
    inserts.keepOthers.set(true);
    Meter.saveNew(inserts, Map.of(new Tone(Ear.RIGHT, 500), 84), DAY);
    assertThat(inserts.message.get().text()).contains("another coupler");
    assertThat(inserts.present.get().orElseThrow().coupler()).isEqualTo(Coupler.ER3A_2CC);
  }

  @Test
  void aNumberForASoundThatWasNotPlayedIsNotSaved() {
    CalibrationViewModel phones = form(Transducer.SUPRA_AURAL);
    Tone tone = new Tone(Ear.RIGHT, 1000);
    assertThat(phones.play(tone)).isPresent();
    phones.reading(tone).set("73");
    phones.save(DAY, Meter.UNASKED);
    assertThat(phones.message.get().text()).contains("Nothing was saved", "Play 1 kHz, right ear");
    assertThat(clinic.calibration(BOOTH, Transducer.SUPRA_AURAL)).isEmpty();
  }

  @Test
  void anotherLevelOrCouplerDiscardsTheReadingsAndTheSoundOnItsWay() {
    CalibrationViewModel inserts = form(Transducer.INSERT);
    inserts.coupler.set(Coupler.ER3A_2CC);
    Tone tone = new Tone(Ear.RIGHT, 1000);
    for (Runnable change :
        List.<Runnable>of(
            () -> inserts.level.set(new DbFs(-20)),
            () -> inserts.coupler.set(Coupler.ER3A_IEC711))) {
      Meter.read(inserts, tone, "73");
      CalibrationViewModel.Playing late = inserts.play(tone).orElseThrow();
      change.run();
      late.sounded().run();
      assertThat(inserts.reading(tone).get()).isEmpty();
      assertThat(inserts.outcome(tone)).isEqualTo("Play first");
    }
  }

  @Test
  void aReadingThatMakesSoundsQuieterIsSavedOnlyOnceVouchedFor() {
    CalibrationViewModel phones = form(Transducer.SUPRA_AURAL);
    Tone tone = new Tone(Ear.RIGHT, 1000);
    Meter.saveNew(phones, Map.of(tone, 79), DAY);
    Meter.read(phones, tone, "97");
    Map<String, Runnable> asked = new HashMap<>();
    phones.save(DAY, asked::put);
    assertThat(asked.keySet()).singleElement().asString().contains("18 dB above the last");
    assertThat(phones.inUse(tone)).isEqualTo("102 dB HL");
    asked.values().forEach(Runnable::run);
    assertThat(phones.inUse(tone)).isEqualTo("120 dB HL");
  }

  @Test
  void aSlipThatIsAlreadyStoredIsWarnedOf() {
    Calibration.Reading slip =
        new Calibration.Reading(Ear.RIGHT, 1000, new DbFs(-30), new DbSpl(37));
    clinic
        .records()
        .equipment()
        .add(BOOTH.uri(), new Calibration(Coupler.TDH39, DAY, "Tester", List.of(slip)));
    assertThat(form(Transducer.SUPRA_AURAL).status(DAY).text())
        .contains("1 kHz, right ear, is implausibly low");
  }

  @Test
  void dividerIsStoredOnlyFromAPlausiblePair() {
    DividerViewModel divider = equipment.divider(BOOTH);
    DividerViewModel.Resistor first = divider.resistors.get(0);
    DividerViewModel.Resistor second = divider.resistors.get(1);
    divider.measured(first, new ImpedanceStatus(null, null, 0.5, 0.02));
    assertThat(first.gain().get()).isEmpty();
    divider.measured(first, new ImpedanceStatus(null, null, 0.51, 0.49));
    divider.measured(second, new ImpedanceStatus(null, null, 0.2, 0.2));
    first.kOhm().set("20");
    second.kOhm().set("2");
    divider.save();
    assertThat(divider.message.get().text()).contains("larger resistor");
    assertThat(clinic.records().equipment().divider(BOOTH.uri())).isEmpty();
    first.kOhm().set("2,0");
    second.kOhm().set("20");
    divider.save();
    // 0.6 × 10 / 12 = 0.5, and 0.6 × 10 / 30 = 0.2.
    var stored = clinic.records().equipment().divider(BOOTH.uri()).orElseThrow();
    assertThat(stored.scale()).isCloseTo(0.6, within(1e-9));
    assertThat(stored.inputKOhm()).isCloseTo(10, within(1e-9));
  }

  private CalibrationViewModel form(Transducer transducer) {
    CalibrationViewModel model = equipment.calibration(BOOTH, transducer);
    model.measuredBy.set("Tester");
    return model;
  }

  private Calibration stored() {
    return clinic.calibration(BOOTH, Transducer.SOUND_FIELD).orElseThrow();
  }

  private Path wav(String name) throws IOException {
    int frames = 800;
    ByteBuffer pcm = ByteBuffer.allocate(2 * frames).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < frames; i++) {
      pcm.putShort((short) (8000 * Math.sin(i * Math.PI / 8)));
    }
    Path file = folder.resolve(name);
    AudioFormat format = new AudioFormat(16_000, 16, 1, true, false);
    AudioSystem.write(
        new AudioInputStream(new ByteArrayInputStream(pcm.array()), format, frames),
        AudioFileFormat.Type.WAVE,
        file.toFile());
    return file;
  }
}
