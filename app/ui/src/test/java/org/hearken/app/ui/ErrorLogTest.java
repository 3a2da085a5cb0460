package org.hearken.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

class ErrorLogTest {
  @Test
  void keepsWhereAnErrorCameFromButNoneOfItsWords(@TempDir Path temp) throws IOException {
    Path folder = temp.resolve("100%h data");
    ErrorLog log = new ErrorLog(folder);
    LoggerFactory.getLogger(getClass())
        .error("Saving Alpha", new IllegalStateException("Alpha", new IOException("Alpha.pdf")));
    log.close();
    assertThat(Files.readString(folder.resolve("errors-0.log")))
        .contains("java.io.IOException", "ErrorLogTest.keepsWhere")
        .doesNotContain("Alpha");
  }
}
