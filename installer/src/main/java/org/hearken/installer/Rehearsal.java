package org.hearken.installer;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ButtonBase;
import javafx.stage.Stage;
import org.hearken.app.cli.HearkenCommand;
import org.hearken.app.clinic.FirstStart;
import org.hearken.app.ui.Window;

/**
 * Uses Hearken on the runtime that will be shipped, with no display. The classes that this loads go
 * into the archive, and a runtime that lacks something fails the build.
 */
public final class Rehearsal {
  private static final String PASSWORD = "only for the rehearsal";
  private static final double SPEED = 10;
  private static final Visitor VISITOR =
      new Visitor(node -> Platform.runLater(((ButtonBase) node)::fire));

  private Rehearsal() {}

  /** Takes a scratch folder. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path scratch = Path.of(args[0]);
    Platform.startup(() -> Platform.setImplicitExit(false));
    try {
      clinic(scratch);
      demo(scratch);
      commands(scratch);
    } finally {
      Platform.exit();
    }
  }

  private static void clinic(Path scratch) throws IOException, InterruptedException {
    Window window = open(scratch, "clinic", false);
    VISITOR.await("create-clinic", node -> true);
    Visitor.onScreen(window::close).join();
    FirstStart firstStart = new FirstStart(scratch.resolve("clinic"));
    firstStart.begin("Rehearsal", PASSWORD.toCharArray());
    firstStart.finish();

    window = open(scratch, "clinic", false);
    VISITOR.type("operator-name", "Rehearsal");
    VISITOR.type("password", PASSWORD);
    for (String id : List.of("sign-in", "nav-equipment", "nav-settings", "nav-patients")) {
      VISITOR.click(id);
    }
    Visitor.onScreen(window::close).join();
  }

  private static void demo(Path scratch) throws InterruptedException {
    Window window = open(scratch, "demo", true);
    VISITOR.runDemoSession();
    VISITOR.awaitExport();
    Visitor.onScreen(window::close).join();
  }

  private static void commands(Path scratch) throws IOException {
    String recording;
    try (Stream<Path> files = Files.walk(scratch.resolve("demo"))) {
      recording =
          files.map(Path::toString).filter(name -> name.endsWith(".bdf")).findFirst().orElseThrow();
    }
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    for (String command : List.of("analyze", "inspect")) {
      if (HearkenCommand.run(out, out, command, "--json", recording) != 0) {
        throw new IOException(command + " failed");
      }
    }
  }

  private static Window open(Path scratch, String clinic, boolean demo) {
    Optional<Path> pdf = Optional.of(scratch.resolve("report.pdf"));
    return Visitor.onScreen(
        () -> Window.open(new Stage(), scratch.resolve(clinic), demo, SPEED, (owner, name) -> pdf));
  }
}
