package org.hearken.app.ui.patients;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Locale;
import org.hearken.patients.DateStyle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BirthDateFormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      en-GB | 03/04/2024    | 2024-04-03
      en-US | 03/04/2024    | 2024-03-04
      de-DE | 3.4.2024      | 2024-04-03
      en-US | 2024-04-03    | 2024-04-03
      ja-JP | 2024/4/3      | 2024-04-03
      en-US | 3 apr 2024    | 2024-04-03
      en-GB | April 3, 2024 | 2024-04-03
      en-GB | 29/02/2024    | 2024-02-29
      """)
  void readsDatesInTheLocalesOrder(String locale, String typed, LocalDate expected) {
    BirthDateFormat format = new BirthDateFormat(Locale.forLanguageTag(locale));
    assertThat(format.parse(typed)).contains(expected);
    assertThat(format.parse(format.format(expected))).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      en-GB | 03/04/24
      en-GB | 3 Apr 24
      en-GB | 29/02/2023
      en-GB | 31 April 2024
      en-GB | 04/13/2024
      en-US | 13/04/2024
      ja-JP | 03/04/2024
      en-GB | 03042024
      en-GB | ''
      """)
  void guessesNothing(String locale, String typed) {
    assertThat(new BirthDateFormat(Locale.forLanguageTag(locale)).parse(typed)).isEmpty();
  }

  @Test
  void theClinicsOrderOverridesTheComputers() {
    assertThat(new BirthDateFormat(Locale.US, DateStyle.DAY_FIRST).parse("03/04/2024"))
        .contains(LocalDate.of(2024, 4, 3));
    assertThat(new BirthDateFormat(Locale.UK, DateStyle.MONTH_FIRST).parse("03/04/2024"))
        .contains(LocalDate.of(2024, 3, 4));
  }
}
