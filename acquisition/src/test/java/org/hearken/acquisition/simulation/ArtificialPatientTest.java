package org.hearken.acquisition.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArtificialPatientTest {
  @ParameterizedTest
  @CsvSource({"LEFT, 1000, 80, 4001", "RIGHT, 250, 60, 4130", "RIGHT, 4000, 50, 4255"})
  void answersWithOneSineCycleFromFiftyMilliseconds(Side side, int hz, double dbHl, int onset) {
    double[] eeg =
        new Track(1).burst(side, onset, hz, dbHl, -1).playTo(new ArtificialPatient(10, 1));
    double[] rest = eeg.clone();
    double inPhase = 0;
    double quadrature = 0;
    for (int i = 0; i < 1600; i++) {
      double angle = 2 * Math.PI * i / 1600;
      inPhase -= eeg[onset + 800 + i] * Math.sin(angle) / 800;
      quadrature += eeg[onset + 800 + i] * Math.cos(angle) / 800;
      rest[onset + 800 + i] += 10 * Math.sin(angle);
    }
    double lateMs = Math.atan2(quadrature, inPhase) / (2 * Math.PI) * 100;
    assertThat(inPhase).isCloseTo(10, within(0.05));
    assertThat(lateMs).isCloseTo(0, within(0.3));
    assertThat(Track.rms(rest)).isCloseTo(0.3, within(0.02));
  }
}
