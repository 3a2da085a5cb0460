package org.hearken.app.offline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.RunResult;
import org.hearken.app.recording.Reanalysis;
import org.hearken.app.recording.RecordedRun;
import org.hearken.app.recording.Replay;
import org.hearken.app.recording.StoredRecording;
import org.hearken.app.session.Labels;
import org.hearken.patients.Action;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.RunReview;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.backup.Progress;
import org.jspecify.annotations.Nullable;

/** Analyses a stored session again. Only the audit trail is written to. */
public record SessionReanalysis(Records records) {
  /**
   * A run's automatic result beside its new one.
   *
   * @param again null where its recording has a {@code fault}, or does not hold the run
   */
  public record Comparison(Run stored, @Nullable Run again, StoredRecording.@Nullable Fault fault) {
    public boolean differs() {
      return again != null && again.decision() != stored.decision();
    }
  }

  /** The request's channels and events are not used: each run keeps its own. */
  public List<Comparison> of(UUID sessionId, AnalysisRequest request, Progress progress)
      throws IOException {
    SessionRecord session = records.session(sessionId);
    Reanalysis how =
        new Reanalysis(request::changed, List.of(), request.invert(), request.latencyMs());
    List<StoredRecording> files = StoredRecording.of(session, records.recordingsFolder());
    List<Comparison> all = new ArrayList<>();
    for (StoredRecording file : files) {
      Progress part =
          progress.part(
              (file.number() - 1.0) / files.size(), (double) file.number() / files.size());
      part.reached(0);
      Optional<StoredRecording.Fault> fault = file.fault();
      if (fault.isPresent()) {
        file.runs().forEach(run -> all.add(new Comparison(automatic(run), null, fault.get())));
      } else {
        all.addAll(compare(file, how, session.patient().hasImplant(), part));
      }
    }
    progress.reached(1);
    records.audit().note(Action.VIEWED, session.patient().id(), sessionId, "Analysed again");
    return all;
  }

  private static List<Comparison> compare(
      StoredRecording file, Reanalysis how, boolean implant, Progress progress) throws IOException {
    List<RecordedRun> before;
    List<RecordedRun> after;
    try (Recording recording = Recordings.open(file.file(), ReadOptions.DEFAULT)) {
      Path folder = file.file().getParent();
      before =
          new Replay(folder, Reanalysis.AS_RECORDED)
              .runs(new WatchedRecording(recording, progress.part(0, 0.5)));
      after = new Replay(folder, how).runs(new WatchedRecording(recording, progress.part(0.5, 1)));
    }
    List<RecordedRun> unmatched = new ArrayList<>(before);
    List<Comparison> all = new ArrayList<>();
    for (Run run : file.runs()) {
      Optional<RecordedRun> same = replayOf(run, unmatched);
      same.ifPresent(unmatched::remove);
      Run again =
          same.map(was -> changed(run, was, after.get(before.indexOf(was)), implant)).orElse(null);
      all.add(new Comparison(automatic(run), again, null));
    }
    return all;
  }

  /** A stored run does not keep its label, so among repeats it is known by its average. */
  private static Optional<RecordedRun> replayOf(Run run, List<RecordedRun> replays) {
    String label = Labels.of(run.asRecorded());
    return replays.stream()
        .filter(replay -> replay.result().presented() > 0)
        .filter(
            replay ->
                labelled(replay, label) || replay.distanceFrom(run.result()) < RecordedRun.SAME)
        .min(
            Comparator.comparing((RecordedRun replay) -> !labelled(replay, label))
                .thenComparingDouble(replay -> replay.distanceFrom(run.result())));
  }

  private static boolean labelled(RecordedRun replay, String label) {
    return replay.header().label().matches(Pattern.quote(label) + "( #\\d+)?");
  }

  private static Run changed(Run run, RecordedRun before, RecordedRun after, boolean implant) {
    RunResult result = after.cautious(implant);
    // What made it inconclusive was not in the samples, so no other setting can lift it.
    if (run.result().decision() == Decision.INCONCLUSIVE
        && before.result().decision() != Decision.INCONCLUSIVE
        && result.decision() != Decision.INCONCLUSIVE) {
      result = result.withGrounds(run.result().grounds());
    }
    // Other settings can hide crosstalk from its check, but it is still in the samples.
    if (run.result().grounds() == Grounds.CROSSTALK && result.decision() == Decision.PRESENT) {
      result = result.withGrounds(Grounds.CROSSTALK);
    }
    return new Run(
        run.id(),
        run.startedAt(),
        run.stimulus(),
        run.loudConfirmed(),
        run.automatic(),
        run.state(),
        after.header().settings(),
        RunResult.ANALYSIS_VERSION,
        result,
        run.recording(),
        RunReview.NONE.withMistakesOf(run.review()));
  }

  private static Run automatic(Run run) {
    return run.withReview(RunReview.NONE.withMistakesOf(run.review()));
  }
}
