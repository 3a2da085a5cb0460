package org.hearken.app.exchange;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hearken.app.recording.StoredRecording;
import org.hearken.app.session.Labels;
import org.hearken.patients.Age;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Sex;
import org.hearken.patients.backup.Progress;
import org.hearken.patients.disk.OwnerOnly;
import org.hearken.stimulus.text.Messages;

/** One session as an EEG-BIDS data set. It holds no name, number, date, comment or clinic. */
record BidsDataset(SessionRecord session, int mainsHz) {
  private static final String SUBJECT = "sub-01";

  /** BIDS asks for this cap, since so few are older. */
  private static final int OLDEST_YEARS = 89;

  private static final int MONTHS_BELOW_YEARS = 7;

  void write(List<StoredRecording> recordings, List<String> leftOut, Path root, Progress progress)
      throws IOException {
    Path eeg = Files.createDirectories(OwnerOnly.folder(root).resolve(SUBJECT).resolve("eeg"));
    describe(root, recordings, leftOut);
    participant(root);
    String task = session.paradigm().name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    BidsFiles.json(root.resolve("task-" + task + "_events.json"), BidsRun.eventColumns());
    for (int i = 0; i < recordings.size(); i++) {
      StoredRecording one = recordings.get(i);
      String name = String.format(Locale.ROOT, "%s_task-%s_run-%02d", SUBJECT, task, one.number());
      new BidsRun(eeg, name, task, mainsHz)
          .write(
              one.file(),
              progress.part((double) i / recordings.size(), (i + 1.0) / recordings.size()));
    }
  }

  private void describe(Path root, List<StoredRecording> recordings, List<String> leftOut)
      throws IOException {
    String name =
        Messages.of(session.session().setup().simulated() ? "bids.simulated" : "bids.name");
    ObjectNode description =
        BidsFiles.object().put("Name", name).put("BIDSVersion", "1.9.0").put("DatasetType", "raw");
    description.putArray("GeneratedBy").addObject().put("Name", "Hearken");
    BidsFiles.json(root.resolve("dataset_description.json"), description);
    List<String> paragraphs = new ArrayList<>(List.of(name, Messages.of("bids.readme")));
    if (session.session().setup().imported()) {
      paragraphs.add(Messages.of("bids.imported"));
    }
    paragraphs.add(Messages.of("timing." + session.session().setup().timing()));
    // Without the reasons, which are free text and may name the patient.
    for (StoredRecording one : recordings) {
      for (Run run : one.runs()) {
        String label = Labels.of(run.asRecorded());
        int place = one.runs().indexOf(run) + 1;
        if (run.excluded()) {
          paragraphs.add(Messages.of("bids.excluded", one.number(), place, label));
        }
        if (run.review().wrongEar() != null) {
          paragraphs.add(Messages.of("bids.wrongEar", one.number(), place, label));
        }
      }
    }
    if (!leftOut.isEmpty()) {
      paragraphs.add(Messages.of("bids.leftOut", String.join(" ", leftOut)));
    }
    Draft.write(
        root.resolve("README"),
        (String.join("\n\n", paragraphs) + "\n").getBytes(StandardCharsets.UTF_8));
  }

  private void participant(Path root) throws IOException {
    Age age = Age.of(session.patient().birthDate(), session.day());
    double years =
        age.years() < MONTHS_BELOW_YEARS
            ? age.years() + Math.round(age.months() / 0.12) / 100.0
            : Math.min(OLDEST_YEARS, age.years());
    Sex sex = session.patient().sex();
    BidsFiles.tsv(
        root.resolve("participants.tsv"),
        List.of(
            List.of("participant_id", "age", "sex"),
            List.of(SUBJECT, Codes.number(years), sex == Sex.UNKNOWN ? BidsFiles.UNKNOWN : sex)));
    ObjectNode columns = BidsFiles.object();
    columns.putObject("age").put("Description", Messages.of("bids.age")).put("Units", "year");
    columns.putObject("sex").put("Description", Messages.of("bids.sex"));
    BidsFiles.json(root.resolve("participants.json"), columns);
  }
}
