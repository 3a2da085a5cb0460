package org.hearken.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.hearken.acquisition.ImpedanceDivider.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImpedanceDividerTest {
  @Test
  void fitsEitherWayRound() throws ImplausibleDividerException {
    // With a scale of 0.6 and 10 kΩ: 0.6 × 10 / 12 = 0.5, and 0.6 × 10 / 30 = 0.2.
    ImpedanceDivider fitted = ImpedanceDivider.fit(new Point(20, 0.2), new Point(2, 0.5));
    assertThat(fitted.scale()).isCloseTo(0.6, within(1e-12));
    assertThat(fitted.inputKOhm()).isCloseTo(10, within(1e-9));
    assertThat(ImpedanceDivider.fit(new Point(2, 0.5), new Point(20, 0.2))).isEqualTo(fitted);
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 0.5, 10000, 0.3, RESISTOR_OUT_OF_RANGE",
    "NaN, 0.5, 10, 0.3, RESISTOR_OUT_OF_RANGE",
    "-1, 0.5, 10, 0.3, RESISTOR_OUT_OF_RANGE",
    "4.7, 0.4, 5.6, 0.3, RESISTORS_TOO_CLOSE",
    "1, 0.5, 10, 0, NO_RETURN",
    "1, NaN, 10, 0.3, NO_RETURN",
    "1, 0.3, 10, 0.5, GAIN_DOES_NOT_FALL",
    "1, 0.5, 10, 0.49, GAIN_DOES_NOT_FALL",
    "10, 0.5, 20, 0.1, NOT_A_DIVIDER",
    "0, 0.9, 5, 0.02, NOT_A_DIVIDER"
  })
  void refusesWhatNoDividerExplains(
      double kOhm, double gain, double otherKOhm, double otherGain, String reason) {
    assertThatThrownBy(
            () -> ImpedanceDivider.fit(new Point(kOhm, gain), new Point(otherKOhm, otherGain)))
        .hasMessage(reason);
  }
}
