package org.hearken.app.ui.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.hearken.app.exchange.ResultExport;
import org.hearken.app.exchange.SignalExport;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.SaveChooser;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.text.Messages;

/** Exports the results of a session, or all of a patient's, as CSV or FHIR, and a session's EEG. */
public final class ExportMenu extends MenuButton {
  private interface Results {
    void write(ResultExport.Format format, Path file) throws IOException;
  }

  private final String fileName;
  private final Results results;
  private final Consumer<Notice.Message> tell;

  private ExportMenu(String id, String name, Results results, Consumer<Notice.Message> tell) {
    super(Messages.of(id));
    this.results = results;
    this.tell = tell;
    setId(id);
    setMinWidth(USE_PREF_SIZE);
    fileName = "CAEP-" + name.replaceAll("[^\\p{L}\\p{N}-]+", "_");
    for (ResultExport.Format format : ResultExport.Format.values()) {
      MenuItem item = new MenuItem(Messages.of(format.name()));
      item.setId(id + "-" + format.extension());
      item.setOnAction(event -> choose(fileName, format.extension(), file -> export(format, file)));
      getItems().add(item);
    }
  }

  public static ExportMenu of(
      Records records, SessionRecord record, Consumer<Notice.Message> tell) {
    ExportMenu menu =
        new ExportMenu(
            "export-session",
            record.patient().recordNumber() + "-" + record.day(),
            (format, file) ->
                new ResultExport(records).session(record.session().id(), format, file),
            tell);
    menu.getItems().add(new SeparatorMenuItem());
    for (SignalExport.Format format : SignalExport.Format.values()) {
      MenuItem item = new MenuItem(Messages.of(format.name()));
      item.setId("export-session-" + format.name().toLowerCase(Locale.ROOT));
      item.setOnAction(event -> menu.exportSignal(new SignalExport(records), record, format));
      menu.getItems().add(item);
    }
    return menu;
  }

  public static ExportMenu of(Records records, Patient patient, Consumer<Notice.Message> tell) {
    return new ExportMenu(
        "export-patient",
        patient.recordNumber(),
        (format, file) -> new ResultExport(records).patient(patient.id(), format, file),
        tell);
  }

  private void exportSignal(SignalExport export, SessionRecord record, SignalExport.Format format) {
    String name =
        switch (format) {
          case AVERAGES -> fileName + "-averages";
          case BDF -> "CAEP-" + record.day() + "-EEG";
          case BIDS -> "CAEP-BIDS";
        };
    choose(
        name,
        format.extension(record),
        target -> {
          tell.accept(Notice.Message.NONE);
          SignalExportSheet.show(
              this,
              target,
              progress -> export.write(record.session().id(), format, target, progress),
              tell);
        });
  }

  /** With no extension, it is a folder that is named. */
  private void choose(String name, String extension, Consumer<Path> export) {
    String ending = extension.isEmpty() ? "" : "." + extension;
    SaveChooser.ask(this, name + ending, ending, export);
  }

  private void export(ResultExport.Format format, Path file) {
    tell.accept(Notice.Message.info(Messages.of("exporting")));
    Background.IN_ORDER.call(
        () -> write(format, file), tell, why -> tell.accept(Notice.Message.error(why)));
  }

  /** A file's name may be a patient's, so its failures are told here and stay out of the log. */
  private Notice.Message write(ResultExport.Format format, Path file) {
    try {
      results.write(format, file);
      return Notice.Message.success(Messages.of("exported", file));
    } catch (IOException e) {
      return Notice.Message.error(Messages.of("exportFailed", file, Background.messageOf(e)));
    }
  }
}
