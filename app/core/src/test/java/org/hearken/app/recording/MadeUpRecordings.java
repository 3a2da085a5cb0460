package org.hearken.app.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.acquisition.formats.edf.BdfWriter;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.RunResult;
import org.hearken.app.MadeUp;
import org.hearken.app.session.Labels;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.RecordingFile;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.RunReview;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.disk.Sha256;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;

/** Recordings whose samples and onsets are known, with the runs that a clinic would store. */
public final class MadeUpRecordings {
  public static final double UV_PER_COUNT = 400.0 / 32768;
  public static final String FOREIGN_NOTE = "Zebedee sneezed";
  public static final Stimulus TONE =
      new Stimulus.Tone(Ear.RIGHT, Transducer.INSERT, 1000, new DbHl(60), null);

  /** What went into a file. */
  public record Made(List<Run> runs, List<Integer> counts, List<Integer> onsets, Path file) {}

  private MadeUpRecordings() {}

  /**
   * A stimulus each second, taking turns among repeats of one tone that answer with these sizes at
   * 180 ms. The runs come in reverse, as when the last to begin ends first. Only at 16 kHz is there
   * a loop-back.
   */
  public static Made record(Records records, int rateHz, int sweeps, double... responsesUv)
      throws IOException {
    Path file =
        Files.createDirectories(records.recordingsFolder()).resolve(UUID.randomUUID() + ".bdf");
    List<BdfWriter.Signal> signals =
        List.of(
                new BdfWriter.Signal("Cz", "uV", 400, 32768),
                new BdfWriter.Signal("Loopback", "%", 100, 32768))
            .subList(0, rateHz == 16000 ? 2 : 1);
    int stimuli = sweeps * responsesUv.length;
    Random random = new Random(5);
    int[] eeg = new int[(stimuli + 4) * rateHz];
    Arrays.setAll(eeg, i -> (int) (8 * random.nextGaussian() / UV_PER_COUNT));
    List<Integer> onsets = new ArrayList<>();
    try (BdfWriter writer =
        BdfWriter.create(file, rateHz, signals, LocalDateTime.of(2024, 5, 17, 14, 35, 6))) {
      for (int run = 0; run < responsesUv.length; run++) {
        RunHeader header =
            new RunHeader(
                label(run),
                AnalysisSettings.standard(AgeGroup.ADULT),
                RunResult.ANALYSIS_VERSION,
                true);
        writer.annotate(0, 0, MarkText.of(new Mark.Begin(header)));
      }
      writer.annotate(3, 0, FOREIGN_NOTE);
      for (int i = 0; i < stimuli; i++) {
        int onset = (i + 2) * rateHz + 1 + i % 7;
        onsets.add(onset);
        writer.annotate(onset, 0, label(i % responsesUv.length));
        for (int at = 0; at < rateHz / 2; at++) {
          double shape = Math.exp(-0.5 * Math.pow((1000.0 * at / rateHz - 180) / 30, 2));
          eeg[onset + at] += (int) (responsesUv[i % responsesUv.length] * shape / UV_PER_COUNT);
        }
      }
      for (int run = 0; run < responsesUv.length; run++) {
        writer.annotate(eeg.length - rateHz, 0, MarkText.of(new Mark.End(label(run), null)));
      }
      writer.annotate(eeg.length - rateHz / 2, rateHz / 2, MarkText.of(new Mark.Gap(0)));
      writer.append(new int[][] {eeg, new int[eeg.length]}, eeg.length);
    }
    return new Made(runsIn(file), Arrays.stream(eeg).boxed().toList(), onsets, file);
  }

  /** Stores the files' runs as one session of a new patient. */
  public static SessionRecord store(Records records, Made... files) {
    Patient patient = MadeUp.patient("778899", "Zebedee");
    records.add(patient);
    return MadeUp.session(
        records, patient, Stream.of(files).flatMap(made -> made.runs().stream()).toList());
  }

  private static String label(int run) {
    return Labels.of(TONE) + (run == 0 ? "" : " #" + (run + 1));
  }

  private static List<Run> runsIn(Path file) throws IOException {
    RecordingFile sealed = new RecordingFile(String.valueOf(file.getFileName()), Sha256.of(file));
    List<Run> runs = new ArrayList<>();
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      for (RecordedRun run : RecordedRun.of(recording, Reanalysis.AS_RECORDED)) {
        runs.add(
            0,
            new Run(
                UUID.randomUUID(),
                Instant.now(),
                TONE,
                false,
                false,
                PatientState.AWAKE,
                run.header().settings(),
                RunResult.ANALYSIS_VERSION,
                run.result(),
                sealed,
                RunReview.NONE));
      }
    }
    return runs;
  }
}
