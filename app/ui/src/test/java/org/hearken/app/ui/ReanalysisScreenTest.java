package org.hearken.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearken.app.ui.FxThread.shown;
import static org.hearken.app.ui.FxThread.until;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import org.hearken.app.recording.MadeUpRecordings;
import org.hearken.app.recording.MadeUpRecordings.Made;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReanalysisScreenTest extends ScreenRobot {
  @TempDir Path folder;
  @TempDir Path out;

  @Test
  void aStoredSessionIsAnalysedAgainAndExported() throws Exception {
    Made kept;
    try (Records records = Records.open(folder)) {
      kept = MadeUpRecordings.record(records, 250, 30, 10, 0);
      Made lost = MadeUpRecordings.record(records, 250, 2, 0);
      MadeUpRecordings.store(records, kept, lost);
      Files.delete(lost.file());
    }
    Window window = ClinicWindow.open(folder, (owner, name) -> Optional.of(out.resolve("chosen")));
    try {
      clickOn(shown("#open-session"));
      analyseAgain();
      MenuButton menu = (MenuButton) shown("#export-session");
      interact(
          () ->
              menu.getItems().stream()
                  .filter(item -> "export-session-bdf".equals(item.getId()))
                  .forEach(MenuItem::fire));
      awaitNotice("#review-notice", "is missing");
      assertThat(out.resolve("chosen/recording-01.bdf")).hasSameBinaryContentAs(kept.file());
    } finally {
      ClinicWindow.close(window);
    }
  }

  private void analyseAgain() throws Exception {
    clickOn(shown("#analyse-again"));
    clickOn(shown("#again-reject")).write("x").type(KeyCode.ENTER);
    awaitNotice("#reanalysis-notice", "from 10 to 1000, not “x”");
    eraseText(1).write("10").clickOn("#run-reanalysis");
    awaitNotice("#reanalysis-notice", "another outcome: 2 of 2");
    assertThat(from(shown("#average-stored")).lookup(".trace").query().getAccessibleText())
        .doesNotContain("Inconclusive");
    assertThat(from(shown("#average-new")).lookup(".trace").query().getAccessibleText())
        .contains("Inconclusive");
    clickOn("#again-invert");
    assertThat(lookup("#comparison").queryTableView().getItems()).isEmpty();
    clickOn("#close-reanalysis");
  }

  private void awaitNotice(String id, String words) throws TimeoutException {
    until(() -> lookup(id).queryAs(Notice.class).text().contains(words));
  }
}
