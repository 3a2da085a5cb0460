package org.hearken.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The shell launcher, with stand-ins for Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path root;

  @BeforeEach
  void layOut() throws IOException {
    root = folder.resolve("my checkout");
    Files.createDirectories(root.resolve("app/core/src/main"));
    Files.copy(
        Path.of("../../hearken"), root.resolve("hearken"), StandardCopyOption.COPY_ATTRIBUTES);
    tool("mvn", "echo built; mkdir -p app/target/lib; touch app/target/hearken.jar");
    java("17.0.2");
  }

  private void java(String version) throws IOException {
    tool(
        "java",
        "[ $1 = -version ] && echo 'openjdk version \""
            + version
            + "\"' >&2 && exit\n"
            + "shift 2; printf '[%s]' \"$@\"; exit 7");
  }

  private void tool(String name, String script) throws IOException {
    Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
    assertThat(Files.writeString(file, "#!/bin/sh\n" + script).toFile().setExecutable(true))
        .isTrue();
  }

  private Invocation launch() throws Exception {
    ProcessBuilder launcher =
        new ProcessBuilder("sh", "my checkout/hearken", "a b", "", "*", "$HOME");
    launcher.directory(folder.toFile()).environment().put("JAVA_HOME", folder.toString());
    launcher.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    Process process = launcher.start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Invocation(process.waitFor(), out, err);
  }

  @Test
  void buildsOnlyWhenStaleAndPassesArgumentsThrough() throws Exception {
    Invocation first = launch();
    assertThat(first.err()).contains("built");
    assertThat(first.out()).isEqualTo("[a b][][*][$HOME]");
    assertThat(first.exit()).isEqualTo(7);
    assertThat(launch().err()).isEmpty();
    Files.setLastModifiedTime(root.resolve("app/target/hearken.jar"), FileTime.fromMillis(0));
    assertThat(launch().err()).contains("built");
  }

  @Test
  void refusesAnOldJava() throws Exception {
    java("1.8.0_392");
    assertThat(launch().err()).contains("Java 17 or newer").doesNotContain("built");
  }
}
