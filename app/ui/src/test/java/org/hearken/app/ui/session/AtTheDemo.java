package org.hearken.app.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an operator at a new demo clinic, and fails it on an uncaught error. */
abstract class AtTheDemo {
  Path data;
  Path pdf;
  Operator operator;

  @BeforeEach
  void launch(@TempDir Path folder) throws Exception {
    data = folder.resolve("data");
    pdf = folder.resolve("report.pdf");
    operator = new Operator(data, pdf);
    operator.launch();
  }

  @AfterEach
  void quit() throws Exception {
    try {
      assertThat(operator.sees("#fault")).as("an uncaught error").isFalse();
    } finally {
      operator.quit();
    }
  }
}
