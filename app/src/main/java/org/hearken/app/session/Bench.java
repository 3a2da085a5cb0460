package org.hearken.app.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.hearken.acquisition.UnitMode;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.RunResult;
import org.hearken.app.recording.RunHeader;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Schedule;
import org.hearken.stimulus.Sound;
import org.hearken.stimulus.ToneBurst;
import org.jspecify.annotations.Nullable;

/** Runs with no patient, in dBFS. They are the only ones that need no calibration. */
public final class Bench {
  private static final int GIVE_UP_SECONDS = 10;

  /** What a run of tones gave. */
  public record Tones(RunHeader header, RunResult result) {}

  private final Booth booth;

  public Bench(Booth booth) {
    this.booth = booth;
  }

  /** Records for so long, and plays nothing. */
  public void listen(double seconds, Path file) {
    CompletableFuture<Optional<String>> ended = new CompletableFuture<>();
    booth.start(
        UnitMode.RECORD,
        () -> new ListenActivity(booth.rig(), file, seconds, ended),
        ended::complete);
    await(ended, file);
  }

  /** Presents so many tone bursts, and takes one look at them all. */
  public Tones play(
      Ear ear,
      int hz,
      DbFs level,
      int sweeps,
      AnalysisSettings settings,
      Path file,
      Consumer<RunResult> progress) {
    int rateHz = booth.rig().rateHz();
    Sound sound = Sound.in(ear, ToneBurst.standard(hz).render(rateHz, level));
    RunHeader header =
        new RunHeader(
            Labels.tone(ear, hz, level.value(), "dBFS"),
            settings,
            RunResult.ANALYSIS_VERSION,
            booth.choice().simulated());
    Schedule schedule = new Schedule(rateHz, Schedule.SHORTEST_INTERVAL_MS, 1400, 1);
    CompletableFuture<Optional<String>> ended = new CompletableFuture<>();
    AtomicReference<RunResult> latest = new AtomicReference<>();
    booth.run(
        new RunPlan(header, sound, schedule, sweeps, false, true, file),
        new RunObserver() {
          @Override
          public void changed(
              Phase phase, RunResult result, double seconds, @Nullable String problem) {
            RunResult before = latest.getAndSet(result);
            if (before != null && before.presented() != result.presented()) {
              progress.accept(result);
            }
            if (!phase.active()) {
              ended.complete(Optional.ofNullable(problem));
            }
          }

          @Override
          public void save(RunResult result, String sha256) {
            // The recording is all that a bench run keeps.
          }
        });
    await(ended, file);
    return new Tones(header, Objects.requireNonNull(latest.get()));
  }

  private void await(CompletableFuture<Optional<String>> ended, Path file) {
    int quietTenths = 0;
    while (!ended.isDone()) {
      LockSupport.parkNanos(100_000_000);
      quietTenths = booth.rig().linkQuiet() ? quietTenths + 1 : 0;
      if (quietTenths > 10 * GIVE_UP_SECONDS) {
        booth.close(Messages.of("bench.linkLost", GIVE_UP_SECONDS));
      }
    }
    Optional<String> problem = ended.join();
    if (problem.isPresent()) {
      throw new SessionException(
          Files.exists(file) ? Messages.of("bench.kept", problem.get(), file) : problem.get());
    }
  }
}
