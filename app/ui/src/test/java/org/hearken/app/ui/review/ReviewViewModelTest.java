package org.hearken.app.ui.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hearken.app.MadeUp;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.Ear;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewViewModelTest {
  @TempDir Path folder;
  private Records records;
  private SessionRecord record;
  private ReviewViewModel model;

  @BeforeEach
  void open() {
    records = Records.open(folder);
    Patient patient = MadeUp.patient("../12/3", "Alpha");
    records.add(patient);
    record = MadeUp.session(records, patient, List.of(MadeUp.run(Ear.RIGHT, 1000, 60, 5, 40)));
    model = new ReviewViewModel(records, record, Background.DIRECT);
  }

  @AfterEach
  void close() {
    records.close();
  }

  @Test
  void commentReachesTheReportAndAReviewOpenedFromAnOlderCopy() throws IOException {
    model.comment.set("Retest in spring");
    assertThat(new ReviewViewModel(records, record, Background.DIRECT).comment.get())
        .isEqualTo("Retest in spring");
    Path pdf = folder.resolve(model.suggestedFileName());
    model.export(pdf);
    assertThat(pdf).hasParent(folder);
    try (PDDocument report = Loader.loadPDF(pdf.toFile())) {
      assertThat(new PDFTextStripper().getText(report)).contains("Retest in spring");
    }
    assertThat(model.message.get().kind()).isEqualTo(Notice.Kind.SUCCESS);
  }

  @Test
  void comingBackShowsWhatWasTypedOnAnotherScreen() {
    model.comment.set("First");
    new ReviewViewModel(records, record, Background.DIRECT).comment.set("First, and more");
    model.reloadComment();
    assertThat(model.comment.get()).isEqualTo("First, and more");
  }

  @Test
  void twoPeopleTypingAtOnceAreToldAndBothKept() {
    model.comment.set("Slept.");
    new ReviewViewModel(records, record, Background.DIRECT).comment.set("Slept. Woke.");
    model.comment.set("Slept. Retest.");

    assertThat(model.message.get().text()).contains("Someone else changed");
    assertThat(model.comment.get()).isEqualTo("Slept. Woke.\nRetest.");
    assertThat(records.session(record.session().id()).session().comment())
        .isEqualTo("Slept. Woke.\nRetest.");
  }

  @Test
  void failuresAreShownAndKeepTheText() throws IOException {
    model.export(Files.createFile(folder.resolve("a-file")).resolve("report.pdf"));
    assertThat(model.message.get().text()).contains("report was not written");
    assertThat(model.exporting.get()).isFalse();

    records.close();
    model.comment.set("Keep me");
    assertThat(model.message.get().text()).contains("comment was not saved");
    assertThat(model.comment.get()).isEqualTo("Keep me");
  }
}
