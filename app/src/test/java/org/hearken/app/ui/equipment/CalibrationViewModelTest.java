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
    bone.reading(tone).set("8");
    bone.save(DAY);
    assertThat(bone.message.get().text()).contains("dB re 1 µN");
    bone.reading(tone).set("80");
    bone.save(DAY);
    // 80 at -30 dBFS is 110 at full scale, less 42.5 for 0 dB HL.
    assertThat(bone.inUse(tone)).isEqualTo("67 dB HL");
    assertThat(form(Transducer.SUPRA_AURAL).reading(tone).get()).isEmpty();
    assertThat(bone.status(DAY.plusYears(1)).kind()).isEqualTo(Notice.Kind.SUCCESS);
    assertThat(bone.status(DAY.plusYears(1).plusDays(1)).text()).contains("over a year", "Tester");
  }

  @Test
  void importedSoundIsAddedToTheOldReadingsWithoutRenewingThem() throws IOException {
    CalibrationViewModel field = form(Transducer.SOUND_FIELD);
    field.reading(new Tone(Ear.BOTH, 1000)).set("70");
    field.reading(field.speech().get(0)).set("68");
    field.save(DAY);
    field.clear();
    equipment.sounds.add(wav("ba.wav"));
    field.reading(field.speech().get(4)).set("72");
    field.keepOthers.set(true);
    field.save(DAY.plusMonths(6));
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
    inserts.reading(new Tone(Ear.LEFT, 500)).set("80");
    inserts.save(DAY);
    inserts.clear();
    inserts.coupler.set(Coupler.ER3A_IEC711);
    inserts.reading(new Tone(Ear.RIGHT, 500)).set("84");
    inserts.keepOthers.set(true);
    inserts.save(DAY);
    assertThat(inserts.message.get().text()).contains("another coupler");
    assertThat(inserts.present.get().orElseThrow().coupler()).isEqualTo(Coupler.ER3A_2CC);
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
