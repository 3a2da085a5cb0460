package org.hearken.app.ui.exchange;

import static org.hearken.app.ui.exchange.ImportViewModel.TEXT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.hearken.app.exchange.ResultExport;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Confirmation;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.SaveChooser;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.SessionRecord;

/** Exports the results of a session, or all of a patient's, as CSV or FHIR. */
public final class ExportMenu extends MenuButton {
  private interface Results {
    void write(ResultExport.Format format, Path file) throws IOException;
  }

  private final Results results;
  private final Consumer<Notice.Message> tell;

  private ExportMenu(String id, String name, Results results, Consumer<Notice.Message> tell) {
    super(TEXT.get(id));
    this.results = results;
    this.tell = tell;
    setId(id);
    setMinWidth(USE_PREF_SIZE);
    String fileName = "CAEP-" + name.replaceAll("[^\\p{L}\\p{N}-]+", "_");
    for (ResultExport.Format format : ResultExport.Format.values()) {
      MenuItem item = new MenuItem(TEXT.get(format.name()));
      item.setId(id + "-" + format.extension());
      item.setOnAction(
          event ->
              SaveChooser.of(this)
                  .choose(this, fileName + "." + format.extension())
                  .ifPresent(file -> confirm(format, file)));
      getItems().add(item);
    }
  }

  public static ExportMenu of(
      Records records, SessionRecord record, Consumer<Notice.Message> tell) {
    return new ExportMenu(
        "export-session",
        record.patient().recordNumber() + "-" + record.day(),
        (format, file) -> new ResultExport(records).session(record.session().id(), format, file),
        tell);
  }

  public static ExportMenu of(Records records, Patient patient, Consumer<Notice.Message> tell) {
    return new ExportMenu(
        "export-patient",
        patient.recordNumber(),
        (format, file) -> new ResultExport(records).patient(patient.id(), format, file),
        tell);
  }

  private void confirm(ResultExport.Format format, Path chosen) {
    String name = String.valueOf(chosen.getFileName());
    String ending = "." + format.extension();
    Path file =
        name.toLowerCase(Locale.ROOT).endsWith(ending)
            ? chosen
            : chosen.resolveSibling(name + ending);
    // The chooser asked about replacing the name that was typed, not the one with its extension.
    if (!file.equals(chosen) && Files.exists(file)) {
      Confirmation.ask(
          this,
          TEXT.get("replaceTitle"),
          TEXT.get("replaceText", file),
          TEXT.get("replace"),
          () -> export(format, file));
    } else {
      export(format, file);
    }
  }

  private void export(ResultExport.Format format, Path file) {
    tell.accept(Notice.Message.info(TEXT.get("exporting")));
    Background.IN_ORDER.call(
        () -> write(format, file), tell, why -> tell.accept(Notice.Message.error(why)));
  }

  /** A file's name may be a patient's, so its failures are told here and stay out of the log. */
  private Notice.Message write(ResultExport.Format format, Path file) {
    try {
      results.write(format, file);
      return Notice.Message.success(TEXT.get("exported", file));
    } catch (IOException e) {
      return Notice.Message.error(TEXT.get("exportFailed", file, Background.messageOf(e)));
    }
  }
}
