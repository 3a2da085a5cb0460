package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgeTest {
  @ParameterizedTest
  @CsvSource({
    "1970-03-25, 2024-03-24, 53 y",
    "1970-03-25, 2024-03-25, 54 y",
    "2022-03-25, 2024-03-24, 23 mo",
    "2024-01-01, 2024-04-01, 3 mo",
    "2024-01-01, 2024-02-12, 6 wk",
    "2024-01-01, 2024-01-07, 6 d",
    "2024-01-02, 2024-01-01, 0 d"
  })
  void usesTheUnitThatSuitsTheAge(LocalDate birth, LocalDate on, String text) {
    assertThat(Age.of(birth, on).text()).isEqualTo(text);
  }
}
