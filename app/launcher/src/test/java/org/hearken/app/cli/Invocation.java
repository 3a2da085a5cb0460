package org.hearken.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** What one command line printed, and its exit code. */
record Invocation(int exit, String out, String err) {
  static Invocation of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int exit = HearkenCommand.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Invocation(exit, out.toString(), err.toString());
  }

  /** {@code analyze FILE --json}, with flags that hold no spaces. */
  static Invocation analyze(Path file, String flags) {
    return of(
        Stream.concat(Stream.of("analyze", file), Stream.of(("--json " + flags).split(" ")))
            .toArray());
  }

  JsonNode json(int line) throws IOException {
    return new ObjectMapper().readTree(out.lines().toList().get(line));
  }

  JsonNode condition() throws IOException {
    assertThat(exit).as(err).isZero();
    return json(0).at("/conditions/0");
  }
}
