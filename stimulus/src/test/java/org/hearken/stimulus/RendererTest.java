package org.hearken.stimulus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hearken.stimulus.Transducer.BONE;
import static org.hearken.stimulus.Transducer.INSERT;
import static org.hearken.stimulus.Transducer.SOUND_FIELD;
import static org.hearken.stimulus.Transducer.SUPRA_AURAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RendererTest {
  private static final LocalDate DAY = LocalDate.of(2024, 3, 1);
  private static final Calibration INSERTS = calibration(Coupler.ER3A_2CC, 100, Ear.SIDES);
  private static final Calibration VIBRATOR = calibration(Coupler.B71, 110, Ear.SIDES);
  private static final Calibration SPEAKER = calibration(Coupler.FREE_FIELD, 80, List.of(Ear.BOTH));

  private final Renderer renderer = renderer(VIBRATOR, INSERTS, SPEAKER);

  /** The plateau is -20 dBFS + level + reference level - reading. */
  @ParameterizedTest
  @CsvSource({
    "INSERT, LEFT, 500, 60, LEFT, -54.5",
    "BONE, LEFT, 1000, 40, LEFT, -47.5",
    "BONE, RIGHT, 250, 45, RIGHT, -18",
    "SOUND_FIELD, LEFT, 2000, 50, RIGHT, -51.3"
  })
  void aToneHasItsLevelPitchAndLengthOnOneOutput(
      Transducer transducer, Ear ear, int hz, double dbHl, Ear output, double dbFs) {
    Sound sound =
        renderer.render(new Stimulus.Tone(ear, transducer, hz, new DbHl(dbHl), null), false);
    double[] samples = Measured.output(sound, output);

    assertThat(samples).hasSize(1280);
    assertThat(Measured.dbFs(Arrays.copyOfRange(samples, 160, 1120))).isCloseTo(dbFs, within(0.01));
    assertThat(Measured.share(samples, hz - 50, hz + 50)).isGreaterThan(0.99);
    assertThat(Measured.output(sound, output.other())).containsOnly(0);
  }

  @Test
  void speechFollowsItsOwnReadingAndLimits() {
    assertThat(Measured.dbFs(Measured.output(renderer.render(speech("/g/", 65), false), Ear.RIGHT)))
        .isCloseTo(-35, within(0.01));
    assertThat(renderer.playable(speech("/g/", 85))).isTrue();
    assertThatThrownBy(() -> renderer.render(speech("/g/", 81), false))
        .hasMessageContaining("81 dB SPL is above 80");
    assertThatThrownBy(() -> renderer.render(speech("/g/", 86), true))
        .hasMessageContaining("ceiling of 85 dB SPL");
    assertThatThrownBy(() -> renderer.render(speech("/m/", 65), true))
        .hasMessageContaining("no reading for /m/");
    assertThatThrownBy(() -> renderer.render(speech("ba", 65), true))
        .hasMessageContaining("no sound named ba");
  }

  /** Third-octave noise must be 4 to 6 dB above the tone that it hides. */
  @ParameterizedTest
  @CsvSource({"250, -52", "1000, -64", "4000, -59.5"})
  void theMaskerIsASteadyThirdOctaveOnTheOtherOutput(int hz, double dbFs) {
    Sound masker = renderer.masker(tone(BONE, hz, 40, 50.0)).orElseThrow();
    double[] loop = Measured.output(masker, Ear.LEFT);

    assertThat(Measured.output(masker, Ear.RIGHT)).containsOnly(0);
    assertThat(Measured.dbFs(loop)).isCloseTo(dbFs, within(0.01));
    // The sum takes the samples as one period, so a seam would show outside the band.
    assertThat(Measured.share(loop, hz * 0.89, hz * 1.123)).isGreaterThan(0.999_999);
    assertThat(Measured.share(loop, hz * 0.99, hz * 1.01)).isLessThan(0.3);
    for (int at = 0; at < loop.length; at += 1600) {
      assertThat(Measured.dbFs(Arrays.copyOfRange(loop, at, at + 1600)))
          .isCloseTo(dbFs, within(1.0));
    }
    assertThat(renderer.masker(tone(BONE, hz, 20, 50.0))).containsSame(masker);
  }

  @ParameterizedTest
  @CsvSource({
    "BONE, 250, 50, , true, ceiling of 45",
    "BONE, 500, 65, , true, ceiling of 60",
    "SOUND_FIELD, 250, 75, , true, ceiling of 73.6",
    "SOUND_FIELD, 250, 70, , false, 81.4 dB SPL is above 80",
    "SOUND_FIELD, 1000, 50, 30, true, cannot be used with the loudspeaker",
    "INSERT, 1000, 60, 85, false, Masking noise: 85 dB HL is above 80",
    "INSERT, 1000, 60, 105, true, Masking noise: 105 dB HL is refused",
    "INSERT, 8000, 60, , true, 8000 Hz cannot be played",
    "SUPRA_AURAL, 1000, 60, , true, supra-aural earphones are not calibrated"
  })
  void aRefusalNamesTheLimit(
      Transducer transducer,
      int hz,
      double dbHl,
      @Nullable Double masker,
      boolean confirmed,
      String cause) {
    assertThatThrownBy(() -> renderer.render(tone(transducer, hz, dbHl, masker), confirmed))
        .isInstanceOf(SoundRefusedException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aMaskerNeedsAnEarphoneThatCanPlayIt() {
    assertThatThrownBy(() -> renderer(VIBRATOR).render(tone(BONE, 1000, 40, 50.0), true))
        .hasMessageContaining("calibrated earphone");
    Renderer weak = renderer(calibration(Coupler.ER3A_2CC, 60, Ear.SIDES));
    assertThat(weak.playable(tone(INSERT, 1000, 78, 65.0))).isTrue();
    assertThatThrownBy(() -> weak.render(tone(INSERT, 1000, 78, 78.0), true))
        .hasMessageContaining("would clip");
  }

  @Test
  void confirmationCoversTheMaskerAndTheSoundField() {
    assertThat(LevelLimits.needsConfirmation(tone(INSERT, 250, 80, 80.0))).isFalse();
    assertThat(LevelLimits.needsConfirmation(tone(INSERT, 250, 60, 85.0))).isTrue();
    assertThat(LevelLimits.needsConfirmation(tone(SOUND_FIELD, 250, 70, null))).isTrue();
  }

  @Test
  void maskingFollowsTheTransducersAttenuation() {
    assertThat(Masking.couldCross(INSERT, new DbHl(55), 10)).isFalse();
    assertThat(Masking.couldCross(SUPRA_AURAL, new DbHl(55), 10)).isTrue();
    assertThat(Masking.couldCross(BONE, new DbHl(10), 10)).isTrue();
    assertThat(Masking.masker(INSERT, new DbHl(80), 15)).isEqualTo(new DbHl(55));
    assertThat(Masking.masker(BONE, new DbHl(40), 0)).isEqualTo(new DbHl(50));
  }

  @Test
  void boneNeedsTheLargerOfTheOcclusionEffectAndTheGap() {
    List<Integer> hz = List.of(250, 500, 1000, 2000);
    assertThat(hz.stream().map(at -> Masking.masker(bone(at, null), INSERT, 0).value()))
        .containsExactly(65.0, 65.0, 60.0, 50.0);
    assertThat(hz.stream().map(at -> Masking.masker(bone(at, null), SUPRA_AURAL, 0).value()))
        .containsExactly(80.0, 70.0, 60.0, 50.0);
    assertThat(Masking.masker(bone(500, null), INSERT, 25)).isEqualTo(new DbHl(75));
    assertThat(Masking.masker((Stimulus.Tone) tone(INSERT, 250, 80, null), INSERT, 0))
        .isEqualTo(new DbHl(40));
    assertThat(Masking.keepsOut(bone(500, 55.0), INSERT, 0)).isFalse();
    assertThat(Masking.keepsOut(bone(500, 60.0), INSERT, 0)).isTrue();
    assertThat(Masking.couldCross(bone(500, null), INSERT, 55)).isTrue();
    assertThat(Masking.couldCross(bone(500, null), INSERT, 60)).isFalse();
  }

  @Test
  void anInfantGetsAtMost85FromAnInsertWhateverItCarries() {
    Calibration inserts = calibration(Coupler.ER3A_2CC, 100, Ear.SIDES);
    Calibration phones = calibration(Coupler.TDH39, 100, Ear.SIDES);
    Renderer infant =
        new Renderer(
            16_000, List.of(VIBRATOR, inserts, phones), LevelLimits.INFANT, 10, 60, List.of());
    assertThat(infant.playable(tone(INSERT, 1000, 85, 85.0))).isTrue();
    assertThat(infant.playable(tone(SUPRA_AURAL, 1000, 90, 90.0))).isTrue();
    assertThat(infant.playable(tone(BONE, 1000, 40, 85.0))).isTrue();
    for (Stimulus loud :
        List.of(
            tone(INSERT, 1000, 86, null),
            tone(INSERT, 1000, 60, 86.0),
            tone(BONE, 1000, 40, 86.0))) {
      assertThatThrownBy(() -> infant.render(loud, true)).hasMessageContaining("ceiling of 85");
    }
  }

  private static Stimulus.Tone bone(int hz, @Nullable Double masker) {
    return (Stimulus.Tone) tone(BONE, hz, 40, masker);
  }

  @Test
  void aCalibrationAgesAfterItsAnniversary() {
    assertThat(INSERTS.overAYearOld(LocalDate.of(2025, 3, 1))).isFalse();
    assertThat(INSERTS.overAYearOld(LocalDate.of(2025, 3, 2))).isTrue();
  }

  private static Stimulus tone(
      Transducer transducer, int hz, double dbHl, @Nullable Double masker) {
    return new Stimulus.Tone(
        Ear.RIGHT, transducer, hz, new DbHl(dbHl), masker == null ? null : new DbHl(masker));
  }

  private static Stimulus speech(String sound, double dbSpl) {
    return new Stimulus.Speech(Ear.BOTH, sound, new DbSpl(dbSpl), true);
  }

  private static Renderer renderer(Calibration... calibrations) {
    return new Renderer(
        16_000, List.of(calibrations), LevelLimits.ADULT, 10, 60, SpeechSound.builtIn());
  }

  private static Calibration calibration(Coupler coupler, double meter, List<Ear> ears) {
    DbFs played = new DbFs(-20);
    DbSpl measured = new DbSpl(meter);
    List<Calibration.Reading> readings = new ArrayList<>();
    ears.forEach(
        ear ->
            Coupler.FREQUENCIES_HZ.forEach(
                hz -> readings.add(new Calibration.Reading(ear, hz, played, measured))));
    return new Calibration(
        coupler,
        DAY,
        "Test",
        readings,
        List.of(new Calibration.SpeechReading("/g/", played, measured)));
  }
}
