package org.hearken.app.session;

import java.io.IOException;
import java.nio.file.Files;
import org.hearken.acquisition.SampleBlock;
import org.hearken.analysis.DropReason;
import org.hearken.app.recording.Mark;
import org.hearken.app.session.timing.AwaitedStimuli;
import org.hearken.app.session.timing.OnsetTracker;
import org.hearken.app.session.timing.Predictions;
import org.hearken.app.session.timing.UnitConnection;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One test: confirms the switch, plays until its programme is over, and closes its recording. */
final class TestActivity implements Activity {
  private static final Logger LOG = LoggerFactory.getLogger(TestActivity.class);

  /** After a longer gap the unit's queue may have run dry. */
  private static final double SLIP_SECONDS = 0.25;

  private final UnitConnection connection;
  private final TestPlan plan;
  private final TestObserver observer;
  private final OpenRuns runs;
  private final Predictions predictions = new Predictions();
  private final AwaitedStimuli awaited;
  private final OnsetTracker tracker;
  private final Presenter presenter;
  private Phase phase = Phase.CHECKING;
  private @Nullable String problem;
  private boolean stopped;
  private boolean pausedByLink;

  TestActivity(
      UnitConnection connection, DisplayBuffer display, TestPlan plan, TestObserver observer)
      throws IOException {
    this.connection = connection;
    this.plan = plan;
    this.observer = observer;
    runs = new OpenRuns(connection, display, plan, observer);
    awaited =
        new AwaitedStimuli(
            (double) connection.rateHz() / connection.audioRateHz(), runs::mark, runs::withdrawn);
    tracker = SoundPath.of(connection).onsets(predictions, awaited);
    presenter = new Presenter(connection, plan, runs, awaited, tracker);
  }

  @Override
  public void accept(SampleBlock block) throws IOException {
    runs.recorder().accept(block);
  }

  @Override
  public void gap(long firstFrame, long frames) {
    runs.recorder().mark(firstFrame, new Mark.Gap(frames));
    if (frames > connection.frames(SLIP_SECONDS)) {
      tracker.distrust();
    }
  }

  @Override
  public boolean tick() throws IOException {
    tracker.poll();
    if (observer.failed()) {
      abort(null);
      return false;
    }
    if (phase == Phase.FINISHING) {
      finish();
    } else if (connection.linkQuiet()) {
      pause(Messages.of("run.linkQuiet"));
      pausedByLink = true;
    } else if (plan.programme().over()) {
      presenter.hold();
      phase = Phase.FINISHING;
    } else if (phase != Phase.PAUSED) {
      play();
    } else if (plan.bench()) {
      resume();
    } else if (pausedByLink) {
      problem = Messages.of("run.linkBack");
    }
    // A new result is shown first, and waits for the disk with the next packet.
    if (!runs.justJudged() && phase.active() && phase != Phase.FINISHING) {
      runs.saveClosed(predictions);
    }
    publish();
    return phase.active();
  }

  void pause(@Nullable String why) {
    if (phase.active() && phase != Phase.FINISHING) {
      presenter.hold();
      phase = Phase.PAUSED;
      pausedByLink = false;
      problem = why;
    }
  }

  void resume() {
    if (phase == Phase.PAUSED && !connection.linkQuiet()) {
      phase = Phase.CHECKING;
      problem = null;
    }
  }

  /** Changes the programme, unless it is too late, and says whether it did. */
  boolean change(Runnable change) {
    boolean inTime = phase.active() && phase != Phase.FINISHING;
    if (inTime) {
      change.run();
    }
    return inTime;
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

  private void play() throws IOException {
    if (presenter.confirmed()) {
      phase = Phase.RECORDING;
      presenter.play();
    } else {
      presenter.confirm().ifPresent(plan.bench() ? this::abort : this::pause);
    }
  }

  private void finish() {
    boolean sweepsDue = awaited.count() > 0 || runs.recorder().analysis().unjudged() > 0;
    if (connection.linkQuiet()) {
      close();
    } else if (!sweepsDue
        && (stopped || !runs.awaitTiming(predictions) || presenter.confirm().isPresent())) {
      close();
    }
  }

  private void close() {
    try {
      tracker.abandonAll(DropReason.EDGE);
      try {
        runs.close(predictions);
      } finally {
        plan.programme().stop();
      }
      if (runs.anyPlayed()) {
        observer.seal();
        phase = Phase.FINISHED;
      } else {
        Files.delete(plan.file());
        problem = problem == null ? Messages.of("run.nothingPlayed") : problem;
        phase = Phase.FAILED;
      }
    } catch (IOException e) {
      LOG.error("A recording could not be closed", e);
      problem =
          Messages.of(
              "run.resultsKept", problem == null ? Messages.of("failed", e.getMessage()) : problem);
      phase = Phase.FAILED;
    } catch (RuntimeException e) {
      LOG.error("A run could not be saved", e);
      problem = Messages.of("run.notSaved", e.getMessage());
      phase = Phase.FAILED;
    }
  }

  private void publish() {
    observer.interference(runs.recorder().interference());
    observer.changed(
        phase, runs.live(), (double) runs.recorder().frames() / connection.rateHz(), problem);
  }
}
