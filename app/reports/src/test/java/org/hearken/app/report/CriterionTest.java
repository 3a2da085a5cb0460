package org.hearken.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.Look;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.Waveform;
import org.junit.jupiter.api.Test;

class CriterionTest {
  private static final Look BY_TEMPLATE = new Look(30, 0.26, 0.001, 0.002, 0.007);

  @Test
  void namesTheTemplateTestWhereHotellingsMissedItsBoundary() {
    assertThat(Wording.grounds(result(Grounds.DETECTED, BY_TEMPLATE)))
        .isEqualTo("Detected by the template test: p 0.0020, under its limit of 0.0070.");
    // Under 0.05, and under the template's p, but not under its own boundary.
    assertThat(Criterion.met(result(Grounds.DETECTED, new Look(30, 0.002, 0.001, 0.005, 0.007))))
        .contains(Criterion.TEMPLATE);
  }

  @Test
  void namesHotellingsWhereItCrossedOrWasAlone() {
    for (Look look :
        List.of(new Look(30, 0.0005, 0.001, 0.0002, 0.007), new Look(30, 0.0005, 0.01))) {
      assertThat(Wording.grounds(result(Grounds.DETECTED, look)))
          .isEqualTo(
              "Detected by Hotelling’s T²: p 0.0005, under its limit of "
                  + (look.templateP() == null ? "0.010." : "0.0010."));
    }
  }

  @Test
  void namesNoTestForARunThatIsNotPresent() {
    assertThat(Criterion.met(result(Grounds.CROSSTALK, BY_TEMPLATE))).isEmpty();
    assertThat(Wording.grounds(result(Grounds.IMPLANT, BY_TEMPLATE))).contains("implant");
  }

  private static RunResult result(Grounds grounds, Look last) {
    return new RunResult(
        grounds,
        30,
        30,
        Map.of(),
        12.0,
        last.p(),
        2.0,
        List.of(new Look(20, 0.5, 0.001), last),
        Waveform.EMPTY,
        Waveform.EMPTY,
        Waveform.EMPTY,
        List.of());
  }
}
