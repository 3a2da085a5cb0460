package org.hearken.app.session;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hearken.acquisition.Capabilities;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Decision;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.RunAnalysis;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.Sweep;
import org.hearken.analysis.SweepOutcome;
import org.hearken.app.programme.Trial;
import org.hearken.app.recording.EarlierPart;
import org.hearken.app.recording.Mark;
import org.hearken.app.recording.Recorder;
import org.hearken.app.recording.RunHeader;
import org.hearken.app.session.timing.Onset;
import org.hearken.app.session.timing.Predictions;
import org.hearken.app.session.timing.UnitConnection;

/** Keeps account of a test's runs between its programme, its recording and its observer. */
final class OpenRuns {
  /** So few misplaced sweeps cannot hide a response. */
  private static final double HARMLESS_SHARE = 0.1;

  private final TestPlan plan;
  private final Recorder recorder;
  private final TestObserver observer;
  private final DisplayBuffer display;
  private final Map<String, OpenRun> open = new LinkedHashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();
  private int marked;
  private long lastOnsetFrame;
  private boolean news;

  OpenRuns(UnitConnection connection, DisplayBuffer display, TestPlan plan, TestObserver observer)
      throws IOException {
    this.plan = plan;
    this.observer = observer;
    this.display = display;
    recorder =
        new Recorder(
            plan.file(),
            connection.device().montage(),
            connection.history().end(),
            plan.cutting(),
            this::judged);
    recorder.analysis().keepSweeps();
    if (connection.device().capabilities().onsets() == Capabilities.Timing.SOFTWARE) {
      recorder.mark(new Mark.SoftwareTimed());
    }
  }

  Recorder recorder() {
    return recorder;
  }

  boolean anyPlayed() {
    return marked > 0;
  }

  List<LiveRun> live() {
    return open.values().stream().map(OpenRun::live).toList();
  }

  /** The run that the programme gives the next stimulus to. */
  Optional<OpenRun> choose() throws IOException {
    Optional<Trial> trial = plan.programme().next();
    if (trial.isEmpty()) {
      return Optional.empty();
    }
    OpenRun run = runOf(trial.get());
    run.chosen++;
    return Optional.of(run);
  }

  /** Fills the train that {@link #choose} began, as far as the programme wants, and counts it. */
  int fillTrain(OpenRun run) {
    int count = 1;
    for (; count < run.spacing().perTrain(); count++, run.chosen++) {
      Optional<Trial> next = plan.programme().next();
      if (next.isEmpty() || next.get().number() != run.trial.number()) {
        next.ifPresent(plan.programme()::withdrawn);
        break;
      }
    }
    return count;
  }

  void withdrawn(String label) {
    OpenRun run = run(label);
    run.chosen--;
    plan.programme().withdrawn(run.trial);
  }

  void mark(Onset onset) {
    DropReason dropped = onset.dropped();
    // A file's annotations are read in order of time, which must be the order they were told in.
    lastOnsetFrame = Math.max(lastOnsetFrame + 1, onset.frame());
    marked++;
    display.onset(lastOnsetFrame);
    recorder.mark(
        lastOnsetFrame,
        dropped == null
            ? new Mark.Stimulus(onset.label())
            : new Mark.Dropped(onset.label(), dropped));
  }

  /** Whether a sweep has been judged since this was last asked. */
  boolean justJudged() {
    boolean was = news;
    news = false;
    return was;
  }

  /** Whether a run would be absent on onsets that have only been predicted. */
  boolean awaitTiming(Predictions predictions) {
    return open.values().stream().anyMatch(run -> awaitsTiming(run, predictions));
  }

  /** Saves each run that will get no more sweeps. */
  void saveClosed(Predictions predictions) throws IOException {
    for (OpenRun run : List.copyOf(open.values())) {
      if (run.judged == run.chosen
          && plan.programme().closed(run.trial)
          && !awaitsTiming(run, predictions)) {
        end(run, predictions);
        recorder.sync();
        save(run);
      }
    }
  }

  /** Closes the recording, and saves every run that is left. */
  void close(Predictions predictions) throws IOException {
    open.values().forEach(run -> end(run, predictions));
    IOException unwritten = null;
    try {
      recorder.close();
    } catch (IOException e) {
      // The results are worth keeping even if the disk took no more samples.
      unwritten = e;
    }
    List.copyOf(open.values()).forEach(this::save);
    if (unwritten != null) {
      throw unwritten;
    }
  }

  private OpenRun runOf(Trial trial) throws IOException {
    for (OpenRun run : open.values()) {
      if (run.trial.number() == trial.number()) {
        return run;
      }
    }
    String name = plan.source().label(trial.stimulus());
    int use = uses.merge(name, 1, Integer::sum);
    String label = use == 1 ? name : name + " #" + use;
    EarlierPart earlier = plan.carriedOn().get(trial.number());
    AnalysisSettings settings = earlier == null ? trial.settings() : earlier.continued();
    OpenRun run =
        new OpenRun(
            new Trial(trial.number(), trial.stimulus(), settings),
            label,
            plan.source(),
            new RunAnalysis(settings).result());
    observer.began(label, trial.stimulus());
    recorder.mark(
        new Mark.Begin(
            new RunHeader(label, settings, RunResult.ANALYSIS_VERSION, plan.simulated())));
    if (earlier != null) {
      recorder.analysis().takeOver(label, earlier);
      run.result = recorder.analysis().result(label);
    }
    open.put(label, run);
    return run;
  }

  private void judged(String label, long onsetFrame, SweepOutcome outcome, RunAnalysis analysis) {
    OpenRun run = run(label);
    run.judged++;
    news = true;
    run.result = recorder.analysis().result(label);
    if (plan.implant() && run.result.decision() != Decision.INCONCLUSIVE) {
      run.result = run.result.withGrounds(Grounds.IMPLANT);
    }
    open.remove(label);
    open.put(label, run);
    if (!(outcome instanceof Sweep)) {
      display.rejected(onsetFrame, plan.cutting().paradigm());
    }
    plan.programme().judged(run.trial, outcome, analysis);
  }

  /** One that was too noisy may become absent with more sweeps, when it is too late to check. */
  private static boolean awaitsTiming(OpenRun run, Predictions predictions) {
    return (run.result.decision() == Decision.ABSENT || run.result.grounds() == Grounds.TOO_NOISY)
        && predictions.unconfirmed(run.label) > 0;
  }

  private void end(OpenRun run, Predictions predictions) {
    // Wrong onsets smear a response away, but cannot make one.
    boolean doubted =
        run.result.decision() != Decision.PRESENT
            && predictions.unconfirmed(run.label) + predictions.failed(run.label)
                > HARMLESS_SHARE * sweepsToBeAbsent(run);
    recorder.mark(
        new Mark.End(
            run.label,
            plan.implant() ? Grounds.IMPLANT : doubted ? Grounds.TIMING_UNCONFIRMED : null));
  }

  private static int sweepsToBeAbsent(OpenRun run) {
    return Math.max(run.result.accepted(), run.trial.settings().maxSweeps());
  }

  private void save(OpenRun run) {
    run.result = recorder.analysis().result(run.label);
    EarlierPart part =
        recorder.analysis().handOver(run.label, String.valueOf(plan.file().getFileName()));
    if (run.judged > 0) {
      observer.save(run.label, run.live());
      if (run.result.decision() == Decision.INCONCLUSIVE && !part.outcomes().isEmpty()) {
        observer.undecided(run.trial.number(), part);
      }
    }
    open.remove(run.label);
  }

  private OpenRun run(String label) {
    return Objects.requireNonNull(open.get(label), label);
  }
}
