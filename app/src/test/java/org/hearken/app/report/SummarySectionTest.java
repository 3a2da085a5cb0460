package org.hearken.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import org.hearken.analysis.Grounds;
import org.hearken.stimulus.Ear;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummarySectionTest {
  /** Each run is a level and P(resent), A(bsent) or I(nconclusive). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      60P 40P 20A         | 40 dB HL                  | Absent at 20 dB HL.
      60P 40P 20I         | 40 dB HL                  | Inconclusive at 20 dB HL. The EEG was too noisy to tell. No quieter level was absent: the threshold may be lower.
      60P                 | 60 dB HL (needs a repeat) | Seen once, and no louder level supports it.
      60P 60P 40A         | 60 dB HL                  | Absent at 40 dB HL.
      60P 40A 20P         | 20 dB HL (needs a repeat) | Contradicted by an absent run at 40 dB HL.
      60P 40P 40A         | 40 dB HL (needs a repeat) | Contradicted by an absent run at 40 dB HL.
      60P 40P 40A 40P 20A | 40 dB HL                  | Absent at 20, 40 dB HL.
      80A 60A 40P 40P     | 40 dB HL (needs a repeat) | Contradicted by an absent run at 60, 80 dB HL.
      60A 80I 80A         | No response found         | Absent at 60, 80 dB HL.
      20A 80I             | Inconclusive              | Absent at 20 dB HL. Inconclusive at 80 dB HL. The EEG was too noisy to tell.
      """)
  void claimsNoMoreThanTheRunsShow(String runs, String finding, String remarks) {
    Map<Character, Grounds> grounds =
        Map.of('P', Grounds.DETECTED, 'A', Grounds.NOT_DETECTED, 'I', Grounds.TOO_NOISY);
    LevelSeries series =
        LevelSeries.of(
            Arrays.stream(runs.split(" "))
                .map(
                    run ->
                        Examples.run(
                            Ear.LEFT,
                            500,
                            Integer.parseInt(run.substring(0, 2)),
                            grounds.get(run.charAt(2))))
                .toList(),
            Ear.LEFT,
            500);

    assertThat(SummarySection.finding(series)).isEqualTo(finding);
    assertThat(SummarySection.remarks(series)).isEqualToNormalizingWhitespace(remarks);
  }
}
