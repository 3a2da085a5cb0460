package org.hearken.app.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.hearken.analysis.RunResult;
import org.hearken.app.programme.Trial;
import org.hearken.patients.Run;
import org.jspecify.annotations.Nullable;

/** Counts the stimuli of a test with no patient, and keeps its runs. */
final class BenchObserver implements TestObserver {
  /** Completes with the problem, if there was one. */
  final CompletableFuture<Optional<String>> ended = new CompletableFuture<>();

  final List<Bench.Finished> finished = new ArrayList<>();
  final List<Run> runs = new ArrayList<>();
  private final IntConsumer progress;
  private int told;

  BenchObserver(IntConsumer progress) {
    this.progress = progress;
  }

  @Override
  public void changed(Phase phase, List<LiveRun> open, double seconds, @Nullable String problem) {
    int presented =
        Stream.concat(
                open.stream().map(LiveRun::result), finished.stream().map(Bench.Finished::result))
            .mapToInt(RunResult::presented)
            .sum();
    if (presented > told) {
      told = presented;
      progress.accept(presented);
    }
    if (!phase.active()) {
      ended.complete(Optional.ofNullable(problem));
    }
  }

  @Override
  public void save(String label, LiveRun run) {
    runs.add(new Trial(runs.size(), run.stimulus(), run.settings()).unrecorded(run.result()));
    finished.add(new Bench.Finished(label, run.settings(), run.result()));
  }
}
