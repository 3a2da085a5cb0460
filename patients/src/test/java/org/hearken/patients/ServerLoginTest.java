package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerLoginTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "localhost/clinic?user=a&password=s3cret",
        "localhost/clinic?PASSWORD=s3cret",
        "localhost/clinic?pass%77ord=s3cret",
        "localhost/clinic?sslpassword=s3cret",
        "a:s3cret@localhost/clinic"
      })
  void refusesAPasswordInTheUrlWithoutRepeatingIt(String rest) {
    assertThatThrownBy(() -> new ServerLogin("jdbc:postgresql://" + rest, "a", ""))
        .hasMessageContaining("may not hold a password")
        .hasMessageNotContaining("s3cret");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "localhost", "jdbc:h2:mem:", "jdbc:postgresql://localhost:port/a"})
  void showsTheFormOfAnAddress(String url) {
    assertThatThrownBy(() -> new ServerLogin(url, "a", "")).hasMessageContaining("host:5432");
  }
}
