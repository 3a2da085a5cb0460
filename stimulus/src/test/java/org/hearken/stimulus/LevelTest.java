package org.hearken.stimulus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class LevelTest {
  /** -30 dBFS read as 85 dB SPL, where 0 dB HL is 5.5 dB SPL: full scale is 109.5 dB HL. */
  private final Calibration calibration =
      new Calibration(
          Coupler.ER3A_2CC,
          LocalDate.of(2026, 1, 1),
          "",
          List.of(new Calibration.Reading(Ear.LEFT, 500, new DbFs(-30), new DbSpl(85))));

  @Test
  void theLevelFollowsTheReadingAndTheReferenceTable() {
    assertThat(calibration.toDbFs(Ear.LEFT, 500, new DbHl(60)).value())
        .isCloseTo(-49.5, within(1e-9));
  }

  @Test
  void whatWasNotMeasuredIsRefused() {
    assertThatThrownBy(() -> calibration.toDbFs(Ear.RIGHT, 500, new DbHl(60)))
        .hasMessageContaining("right ear at 500 Hz");
    assertThatThrownBy(() -> calibration.toDbFs(Ear.LEFT, 1000, new DbHl(60)))
        .hasMessageContaining("1000 Hz");
  }

  @Test
  void aLevelThatWouldClipIsRefused() {
    assertThatThrownBy(() -> calibration.toDbFs(Ear.LEFT, 500, new DbHl(110)))
        .hasMessageContaining("reaches 109.5 dB HL");
    assertThatThrownBy(() -> ToneBurst.standard(500).render(16_000, new DbFs(0.1)))
        .hasMessageContaining("clip");
  }

  @Test
  void aSlipOfTheKeyboardIsNoReading() {
    assertThatThrownBy(() -> new Calibration.Reading(Ear.LEFT, 500, new DbFs(-30), new DbSpl(8.5)))
        .hasMessageContaining("not plausible");
  }

  @Test
  void limitsDependOnAgeAndConfirmation() {
    LevelLimits.ADULT.check(new DbHl(80), false);
    LevelLimits.ADULT.check(new DbHl(100), true);
    assertThatThrownBy(() -> LevelLimits.ADULT.check(new DbHl(80.5), false))
        .hasMessageContaining("confirmation");
    assertThatThrownBy(() -> LevelLimits.INFANT.check(new DbHl(95), true))
        .hasMessageContaining("ceiling of 90");
    assertThatThrownBy(() -> LevelLimits.ADULT.check(new DbHl(Double.NaN), true))
        .isInstanceOf(SoundRefusedException.class);
  }
}
