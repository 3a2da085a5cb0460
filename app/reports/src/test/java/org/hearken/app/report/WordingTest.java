package org.hearken.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.Decision;
import org.hearken.analysis.DetectorKind;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Impedances;
import org.hearken.patients.PatientState;
import org.hearken.patients.Sex;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordingTest {
  @ParameterizedTest
  @ValueSource(
      classes = {
        Decision.class,
        Ear.class,
        Transducer.class,
        Coupler.class,
        PatientState.class,
        HearingDevice.class,
        Sex.class,
        DropReason.class,
        Impedances.Verdict.class,
        Grounds.class,
        AgeGroup.class,
        SearchKind.class,
        DetectorKind.class
      })
  void namesEveryValueDifferently(Class<? extends Enum<?>> type) {
    assertThat(Arrays.stream(type.getEnumConstants()).map(Wording::of))
        .doesNotHaveDuplicates()
        .noneMatch(String::isBlank);
  }

  @Test
  void writesFiguresInTheGivenLocale() {
    Figures german = new Figures(Locale.GERMANY);

    assertThat(Stream.of(0.324, 0.0496, 0.00412, 1e-9, null).map(german::p))
        .containsExactly("0,32", "0,0496", "0,0041", "< 0,0001", "–");
    assertThat(Stream.of(500, 1000, 1500).map(german::frequency))
        .containsExactly("500 Hz", "1 kHz", "1,5 kHz");
  }
}
