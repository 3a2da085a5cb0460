package org.hearken.app.ui.access;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import javafx.print.PrinterJob;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.hearken.app.report.RecoveryKeySheet;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.SaveChooser;
import org.hearken.patients.ClinicDetails;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** Shows a recovery key, for the only time, and lets it be printed or saved. */
public final class RecoveryKeyView extends VBox {
  private final Form form = new Form("recovery-notice");
  private final Instant made = Instant.now();
  private final ClinicDetails clinic;
  private final String key;
  private final Path dataFolder;

  /** With {@code replaces}, it says that the key before this one is void. */
  public RecoveryKeyView(
      ClinicDetails clinic, String key, boolean replaces, Path dataFolder, Runnable kept) {
    this.clinic = clinic;
    this.key = key;
    this.dataFolder = dataFolder;
    Label shown = keyLabel(20);
    shown.setId("recovery-key");
    CheckBox safe = new CheckBox(Messages.of("key.kept"));
    safe.setId("key-kept");
    Button proceed = Controls.primary("key-done", Messages.of("key.done"), Feather.CHECK, kept);
    proceed.disableProperty().bind(safe.selectedProperty().not().or(form.busy));
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    getChildren()
        .add(
            Form.panel(
                680,
                Controls.label(Messages.of("key.title"), Styles.TITLE_3),
                Controls.wrapped(Messages.of("key.use")),
                Notice.of(Notice.Kind.INFO, replaces ? Messages.of("key.replaces") : ""),
                shown,
                Notice.of(Notice.Kind.WARNING, Messages.of("key.once")),
                Controls.row(
                    Controls.button(
                        "print-key", Messages.of("key.print"), Feather.PRINTER, this::print),
                    Controls.button("save-key", Messages.of("key.save"), Feather.SAVE, this::save),
                    form.progress()),
                form.notice,
                Controls.row(safe, Controls.spacer(), proceed)));
  }

  private Label keyLabel(int size) {
    Label label = Controls.wrapped(key);
    label.setStyle(
        "-fx-font-family: monospace; -fx-font-weight: bold; -fx-padding: 12 0; -fx-font-size: "
            + size);
    return label;
  }

  private void save() {
    SaveChooser.ask(
        this, Messages.of("key.file"), ".pdf", pdf -> form.submit(() -> write(pdf), form::confirm));
  }

  private String write(Path pdf) throws IOException {
    if (pdf.toAbsolutePath().normalize().startsWith(dataFolder.toAbsolutePath().normalize())) {
      throw new IOException(Messages.of("key.notHere"));
    }
    RecoveryKeySheet.write(clinic, key, made, pdf);
    return Messages.of("key.saved", pdf);
  }

  private void print() {
    form.submit(
        () -> Optional.ofNullable(PrinterJob.createPrinterJob()),
        job -> job.ifPresentOrElse(this::printOn, () -> form.refuse(Messages.of("key.noPrinter"))));
  }

  private void printOn(PrinterJob job) {
    if (!job.showPrintDialog(getScene().getWindow())) {
      job.cancelJob();
      return;
    }
    VBox page =
        new VBox(
            12,
            Controls.wrapped(Messages.of("key.heading", clinic.name(), Dates.dateAndTime(made))),
            keyLabel(14),
            Controls.wrapped(Messages.of("key.use")));
    page.setPrefWidth(job.getJobSettings().getPageLayout().getPrintableWidth());
    if (job.printPage(page) && job.endJob()) {
      form.confirm(Messages.of("key.printed"));
    } else {
      form.refuse(Messages.of("key.notPrinted"));
    }
  }
}
