package org.hearken.app.ui.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableView;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.hearken.app.exchange.DateOrder;
import org.hearken.app.exchange.ListRow;
import org.hearken.app.ui.ScreenRobot;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Theme;
import org.hearken.patients.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class ImportSheetTest extends ScreenRobot {
  @TempDir Path folder;

  @Test
  void thePreviewAsksForTheDateOrderAndAddsOnlyWhenPressed() throws Exception {
    Path list =
        Files.writeString(
            folder.resolve("list.csv"),
"""
Made-up patients

MRN;Surname;First name;DOB;Ward
007;見本;太郎;01/02/2020;A
008;Exemple;Zoé;03/04/2021;B
009;Sample;Undated;;B
""");
    FxToolkit.registerPrimaryStage();
    try (Records records = Records.open(folder.resolve("clinic"))) {
      Stage stage = WaitForAsyncUtils.asyncFx(() -> preview(records, list)).get();
      try {
        settle();
        Button add = lookup("#confirm-import").query();
        assertThat(add.isDisabled()).isTrue();

        ComboBox<DateOrder> order = lookup("#import-order").query();
        interact(() -> order.setValue(DateOrder.DAY_FIRST));
        settle();

        TableView<ListRow> preview = lookup("#import-preview").query();
        assertThat(preview.getItems())
            .as("the skipped row first")
            .extracting(ListRow::recordNumber)
            .containsExactly("009", "007", "008");
        assertThat(records.search("", 9)).isEmpty();
        interact(add::fire);
        settle();
        assertThat(records.search("", 9))
            .extracting(one -> one.recordNumber() + " " + one.birthDate())
            .containsExactlyInAnyOrder("007 2020-02-01", "008 2021-04-03");
        assertThat(records.search("見本", 9)).hasSize(1);
      } finally {
        interact(stage::close);
      }
    }
  }

  private static Stage preview(Records records, Path list) {
    Pane owner = new Pane();
    Scene scene = new Scene(new StackPane(owner), 1366, 730);
    Theme.applyTo(scene);
    Stage stage = new Stage();
    stage.setScene(scene);
    stage.show();
    ImportSheet.show(owner, records, list, done -> {});
    return stage;
  }

  private static void settle() {
    for (int round = 0; round < 2; round++) {
      Background.IN_ORDER.awaitFinished();
      WaitForAsyncUtils.waitForFxEvents(1);
    }
  }
}
