package org.hearken.app.session;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Function;
import org.hearken.acquisition.SampleBlock;
import org.hearken.analysis.Decision;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.RunResult;
import org.hearken.app.recording.Mark;
import org.hearken.app.recording.Recorder;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run: confirms the switch, plays until there is a decision, and closes its recording. */
final class RunActivity implements Activity {
  private static final Logger LOG = LoggerFactory.getLogger(RunActivity.class);

  /** After a longer gap the unit's queue may have run dry. */
  private static final double SLIP_SECONDS = 0.25;

  private final Rig rig;
  private final RunPlan plan;
  private final RunObserver observer;
  private final Recorder recorder;
  private final Presenter presenter;
  private RunResult result;
  private Phase phase = Phase.CHECKING;
  private @Nullable String problem;
  private boolean stopped;
  private int marked;
  private long lastOnsetFrame;

  RunActivity(Rig rig, RunPlan plan, RunObserver observer) throws IOException {
    this.rig = rig;
    this.plan = plan;
    this.observer = observer;
    presenter = new Presenter(rig, plan.schedule(), plan.bench());
    recorder =
        new Recorder(
            plan.file(),
            rig.rateHz(),
            rig.profile(),
            rig.history().end(),
            plan.header().settings(),
            this::judged);
    recorder.mark(new Mark.Begin(plan.header()));
    result = recorder.analysis().result(plan.label());
  }

  @Override
  public void accept(SampleBlock block) throws IOException {
    recorder.accept(block);
  }

  @Override
  public void gap(long firstFrame, long frames) {
    recorder.mark(firstFrame, new Mark.Gap(frames));
    if (frames > rig.frames(SLIP_SECONDS)) {
      presenter.slipped();
    }
  }

  @Override
  public boolean tick() {
    markAll(OnsetTracker::poll);
    if (phase == Phase.FINISHING) {
      finish();
    } else if (rig.linkQuiet()) {
      pause(Messages.of("run.linkQuiet"));
    } else if (recorder.analysis().decided(plan.label()) || marked >= plan.presentations()) {
      presenter.hold();
      phase = Phase.FINISHING;
    } else if (phase != Phase.PAUSED) {
      play();
    } else if (plan.bench()) {
      resume();
    } else if (Messages.of("run.linkQuiet").equals(problem)) {
      problem = Messages.of("run.linkBack");
    }
    publish();
    return phase.active();
  }

  void pause(@Nullable String why) {
    if (phase.active() && phase != Phase.FINISHING) {
      presenter.hold();
      phase = Phase.PAUSED;
      problem = why;
    }
  }

  void resume() {
    if (phase == Phase.PAUSED && !rig.linkQuiet()) {
      phase = Phase.CHECKING;
      problem = null;
    }
  }

  @Override
  public void stop() {
    if (phase.active()) {
      presenter.hold();
      stopped = true;
      phase = Phase.FINISHING;
      problem = null;
    }
  }

  @Override
  public void abort(@Nullable String why) {
    if (phase.active()) {
      presenter.hold();
      problem = why;
      close();
      publish();
    }
  }

  private void play() {
    if (!presenter.confirmed()) {
      presenter.confirm().ifPresent(plan.bench() ? this::abort : this::pause);
      return;
    }
    phase = Phase.RECORDING;
    int presented = marked + presenter.awaited();
    if (presenter.due() && presented < plan.presentations()) {
      // Alternating the polarity cancels the stimulus's electrical crosstalk in the average.
      presenter.present(plan.label(), presented % 2 == 0 ? plan.sound() : plan.sound().inverted());
    }
  }

  private void finish() {
    boolean sweepsDue = presenter.awaited() > 0 || recorder.analysis().unjudged() > 0;
    if (rig.linkQuiet()) {
      close();
    } else if (!sweepsDue) {
      boolean timingToConfirm =
          !stopped
              && absent()
              && presenter.tracker().filter(OnsetTracker::predictionsUnconfirmed).isPresent();
      if (!timingToConfirm || presenter.confirm().isPresent()) {
        close();
      }
    }
  }

  private void close() {
    markAll(tracker -> tracker.abandon(DropReason.EDGE));
    try {
      recorder.mark(new Mark.End(plan.label(), overriding()));
      recorder.close();
      result = recorder.analysis().result(plan.label());
      if (marked == 0) {
        Files.delete(plan.file());
        problem = problem == null ? Messages.of("run.nothingPlayed") : problem;
        phase = Phase.FAILED;
      } else {
        observer.save(result, recorder.sha256());
        phase = Phase.FINISHED;
      }
    } catch (IOException | RuntimeException e) {
      LOG.error("A run could not be saved", e);
      problem = Messages.of("run.notSaved", e.getMessage(), plan.file());
      phase = Phase.FAILED;
    }
  }

  private @Nullable Grounds overriding() {
    if (plan.implant()) {
      return Grounds.IMPLANT;
    }
    // Wrong onsets smear a response away, but cannot make one.
    boolean doubted =
        presenter
            .tracker()
            .filter(t -> t.predictionsUnconfirmed() || t.predictionsFailed())
            .isPresent();
    return doubted && absent() ? Grounds.TIMING_UNCONFIRMED : null;
  }

  private boolean absent() {
    return result.decision() == Decision.ABSENT;
  }

  private void markAll(Function<OnsetTracker, Optional<OnsetTracker.Onset>> next) {
    for (var onset = presenter.tracker().flatMap(next);
        onset.isPresent();
        onset = presenter.tracker().flatMap(next)) {
      DropReason dropped = onset.get().dropped();
      // A file's annotations are read in order of time, which must be the order they were told in.
      lastOnsetFrame = Math.max(lastOnsetFrame + 1, onset.get().frame());
      marked++;
      rig.display().onset(lastOnsetFrame);
      recorder.mark(
          lastOnsetFrame,
          dropped == null
              ? new Mark.Stimulus(plan.label())
              : new Mark.Dropped(plan.label(), dropped));
    }
  }

  private void judged(String label, long onsetFrame, boolean accepted) {
    result = recorder.analysis().result(label);
    if (plan.implant() && result.decision() != Decision.INCONCLUSIVE) {
      result = result.withGrounds(Grounds.IMPLANT);
    }
    if (!accepted) {
      rig.display().rejected(onsetFrame, plan.header().settings().age());
    }
  }

  private void publish() {
    observer.changed(phase, result, (double) recorder.frames() / rig.rateHz(), problem);
  }
}
