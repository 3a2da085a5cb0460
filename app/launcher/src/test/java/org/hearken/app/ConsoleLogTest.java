package org.hearken.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class ConsoleLogTest {
  @Test
  void theTerminalGetsNeitherAnExceptionsWordsNorALibrarys() {
    ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    StreamHandler console = new StreamHandler(terminal, new SimpleFormatter());
    java.util.logging.Logger root = java.util.logging.Logger.getLogger("");
    root.addHandler(console);
    try {
      ConsoleLog.quieten();
      LoggerFactory.getLogger(getClass()).warn("Saving failed", new IOException("Alpha.pdf"));
      LoggerFactory.getLogger("org.example.library").error("No glyph in Alpha");
      console.flush();
    } finally {
      root.removeHandler(console);
    }
    assertThat(terminal.toString(StandardCharsets.UTF_8).lines())
        .containsSubsequence(
            "hearken: Saving failed (java.io.IOException)", "hearken: error in org.example.library")
        .noneMatch(line -> line.contains("Alpha"));
  }
}
