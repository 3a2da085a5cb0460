package org.hearken.stimulus.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedNumberTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ' 65 '  | 65 | 65     | 65
      +5      | 5  | 5      | 5
      −10     | -10 | -10   | -10
      6,5     |    | 6.5    | 6.5
      78.25   |    | 78.25  | 78.25
      0,0625  |    | 0.0625 | 0.0625
      488.281 |    |        | 488.281
      1,200   |    |        |
      1,200.5 |    |        |
      1 200   |    |        |
      2001    |    |        |
      -11     |    |        |
      4294967361 | |        |
      6O      |    |        |
      1e2     |    |        |
      5d      |    |        |
      NaN     |    |        |
      ''      |    |        |
      """)
  void readsWhatIsPlainAndRefusesTheRest(
      String typed, Integer whole, Double decimal, Double measured) {
    assertThat(TypedNumber.whole(typed, -10, 2000)).isEqualTo(Optional.ofNullable(whole));
    assertThat(TypedNumber.decimal(typed, -10, 2000)).isEqualTo(Optional.ofNullable(decimal));
    assertThat(TypedNumber.measured(typed, -10, 2000)).isEqualTo(Optional.ofNullable(measured));
  }
}
