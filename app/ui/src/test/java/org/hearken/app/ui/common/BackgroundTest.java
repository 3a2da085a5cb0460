package org.hearken.app.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BackgroundTest {
  @Test
  void anErrorIsReportedLikeAnyOtherFailure() {
    List<String> said = new ArrayList<>();

    Background.DIRECT.run(
        () -> {
          throw new NoClassDefFoundError("A library is missing");
        },
        () -> said.add("done"),
        said::add);

    assertThat(said).containsExactly("A library is missing");
  }
}
