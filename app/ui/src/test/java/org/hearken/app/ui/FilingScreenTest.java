package org.hearken.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hearken.app.MadeUp;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.report.SessionReport;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Theme;
import org.hearken.app.ui.patients.PatientsView;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.Cost;
import org.hearken.patients.access.KeyRing;
import org.hearken.stimulus.Ear;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class FilingScreenTest extends ScreenRobot {
  private static final String PASSWORD = "heron gravel lantern";

  @TempDir Path folder;

  @Test
  void aSessionIsSignedAmendedAndMovedAndItsPatientsMergedArchivedAndErased() throws Exception {
    try (Clinic clinic = Clinic.open(folder.resolve("clinic"))) {
      Records records = clinic.records();
      Patient wrong = MadeUp.patient("W1", "Alpha");
      Patient right = MadeUp.patient("R2", "Sample");
      records.add(wrong);
      records.add(right);
      UUID id =
          MadeUp.session(records, wrong, List.of(MadeUp.run(Ear.RIGHT, 500, 70, 3, 40)))
              .session()
              .id();
      assertThat(report(records, id)).contains("Not signed").doesNotContain("Signed by");
      FxToolkit.registerPrimaryStage();
      Stage stage = WaitForAsyncUtils.asyncFx(() -> open(clinic)).get();
      try {
        signAmendAndMove();
        assertThat(report(records, id))
            .contains(
                "Signed by Demo",
                "Amended since signing",
                "Reason: Second opinion",
                "Before: “Clear”. After: “Retest”.",
                "P2 180 ms. After: P1 50 ms, N1 100 ms.",
                "Reason: Wrong twin",
                "signed under record number W1",
                "Sample")
            .doesNotContain("Not signed", "Alpha");
        mergeArchiveAndErase(records, right);
        assertThat(records.filing().search("", 9, true)).containsExactly(wrong);
      } finally {
        interact(stage::close);
        Background.IN_ORDER.awaitFinished();
      }
    }
  }

  @Test
  void signingAmendingAndMovingEachTakeThePassword() throws Exception {
    Access access =
        KeyRing.create(folder, "First Operator", PASSWORD.toCharArray(), Cost.LOWEST).access();
    try (Clinic clinic = Clinic.open(folder, access)) {
      Records records = clinic.records();
      Patient patient = MadeUp.patient("W1", "Alpha");
      records.add(patient);
      records.add(MadeUp.patient("R2", "Sample"));
      UUID id =
          MadeUp.session(records, patient, List.of(MadeUp.run(Ear.RIGHT, 500, 70, 3, 40)))
              .session()
              .id();
      FxToolkit.registerPrimaryStage();
      Stage stage = WaitForAsyncUtils.asyncFx(() -> open(clinic)).get();
      try {
        fill("#patient-search", "alpha");
        press("#list-unsigned");
        assertThat(lookup("#list-count").queryLabeled().getText()).isEqualTo("1 session");
        press("#open-found");
        press("#sign-session");
        assertThat(stage.getScene().getFocusOwner().getStyleClass()).contains("open-warning");
        interact(() -> lookup(".open-warning").queryAllAs(CheckBox.class).forEach(CheckBox::fire));
        passWithPassword("#filing-sign", () -> records.session(id).signature() != null);
        press("#back-to-patients");
        assertThat(lookup("#list-count").queryLabeled().getText()).isEqualTo("No sessions");
        press("#list-all");
        fill("#list-from", "2001-02-30");
        assertThat(await("#open-found").isDisabled()).isTrue();
        assertThat(lookup("#list-count").queryLabeled().getText()).startsWith("Enter a real date");
        fill("#list-from", "2001-02-28");
        press("#open-found");

        press("#amend-session");
        fill("#amend-reason", "Second opinion");
        fill("#amend-comment", "Retest");
        passWithPassword("#filing-amend", () -> records.session(id).amendments().size() == 1);

        press("#move-session");
        fill("#picker-search", "sample");
        pickFirst();
        fill("#move-reason", "Wrong twin");
        passWithPassword("#filing-move", () -> records.session(id).amendments().size() == 2);
      } finally {
        interact(stage::close);
        Background.IN_ORDER.awaitFinished();
      }
    }
  }

  private void passWithPassword(String button, BooleanSupplier done) {
    assertThat(await(button).isDisabled()).isTrue();
    fill("#signer-password", "not the password");
    press(button);
    assertThat(((Notice) await("#filing-problem")).text()).contains("password is wrong");
    assertThat(done.getAsBoolean()).isFalse();
    fill("#signer-password", PASSWORD);
    press(button);
    assertThat(done.getAsBoolean()).isTrue();
  }

  private void signAmendAndMove() {
    fill("#patient-search", "alpha");
    press("#open-session");
    press("#review-waveforms");
    fill("#comment", "Clear");
    press("#sign-session");
    assertThat(await("#signer-password").getParent().isVisible()).isFalse();
    List<CheckBox> warnings = List.copyOf(lookup(".open-warning").queryAllAs(CheckBox.class));
    assertThat(warnings).extracting(CheckBox::getText).anyMatch(text -> text.contains("simulated"));
    for (CheckBox warning : warnings) {
      assertThat(await("#filing-sign").isDisabled()).isTrue();
      interact(warning::fire);
    }
    press("#filing-sign");
    assertThat(((TextInputControl) await("#comment")).isEditable()).isFalse();
    press("#toggle-P2");
    assertThat(((Notice) await("#review-notice")).text()).contains("Press Amend");
    press("#amend-session");
    fill("#amend-reason", "Second opinion");
    fill("#amend-comment", "Retest");
    press("#filing-amend");
    press("#toggle-P2");
    press("#amend-done");
    press("#show-amendments");
    press("#close-amendments");
    press("#move-session");
    fill("#picker-search", "sample");
    pickFirst();
    fill("#move-reason", "Wrong twin");
    press("#filing-move");
  }

  private void mergeArchiveAndErase(Records records, Patient right) {
    press("#add-patient");
    fill("#family-name", "Sampel");
    fill("#record-number", "D3");
    fill("#birth-date", right.birthDate().toString());
    press("#save-patient");
    assertThat(records.search("D3", 9)).isEmpty();
    assertThat(((ButtonBase) await("#save-patient")).getText()).isEqualTo("Save anyway");
    press("#save-patient");
    choose("patient-merge");
    pickFirst();
    press("#filing-merge");
    assertThat(records.search("D3", 9)).isEmpty();
    choose("patient-archive");
    assertThat(records.search("sample", 9)).isEmpty();
    choose("patient-erase");
    fill("#erase-number", "R");
    assertThat(await("#filing-erase").isDisabled()).isTrue();
    fill("#erase-number", "R2");
    press("#filing-erase");
  }

  private static Stage open(Clinic clinic) {
    PatientsView view = new PatientsView(clinic, patient -> {}, () -> false);
    Scene scene = new Scene(new StackPane(view), 1140, 641);
    Theme.applyTo(scene);
    Stage stage = new Stage();
    stage.setScene(scene);
    stage.show();
    view.enter();
    return stage;
  }

  private String report(Records records, UUID id) throws IOException {
    Path pdf = folder.resolve("report.pdf");
    SessionReport.write(records.session(id), records.clinicDetails(), pdf);
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
    }
  }

  private void pickFirst() {
    ListView<?> list = (ListView<?>) await("#picker-list");
    interact(() -> list.getSelectionModel().selectFirst());
  }

  private void choose(String id) {
    MenuButton menu = (MenuButton) await("#patient-more");
    interact(
        () ->
            menu.getItems().stream()
                .filter(item -> id.equals(item.getId()))
                .findFirst()
                .orElseThrow()
                .fire());
    settle();
  }

  private void fill(String query, String text) {
    TextInputControl field = (TextInputControl) await(query);
    interact(() -> field.setText(text));
  }

  private void press(String query) {
    ButtonBase button = (ButtonBase) await(query);
    assertThat(button.isDisabled()).as(query).isFalse();
    interact(button::fire);
    settle();
  }

  private Node await(String query) {
    settle();
    return lookup(query).query();
  }

  /** One job's result can start another, but no chain here is longer than this. */
  private void settle() {
    for (int round = 0; round < 4; round++) {
      Background.IN_ORDER.awaitFinished();
      WaitForAsyncUtils.waitForFxEvents(1);
    }
  }
}
