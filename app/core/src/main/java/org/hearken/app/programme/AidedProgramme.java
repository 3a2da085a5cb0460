package org.hearken.app.programme;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hearken.analysis.RunAnalysis;
import org.hearken.analysis.SweepOutcome;
import org.hearken.analysis.threshold.SearchRun;
import org.hearken.app.protocol.Protocol;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Stimulus;

/** Fills the grid of speech sounds by level, with the sounds interleaved at random. */
public final class AidedProgramme implements Resumable {
  private final AidedOrder order;
  private final Map<String, SoundSearch> rows = new LinkedHashMap<>();
  private final Map<SearchRun, Trial> trials = new HashMap<>();
  private final List<SearchRun> runsByNumber = new ArrayList<>();
  private final Turns<String> turns;
  private boolean stopped;

  public AidedProgramme(AidedOrder order, Protocol protocol, long seed) {
    if (order.sounds().isEmpty() || order.levels().isEmpty()) {
      throw new IllegalArgumentException("An aided test needs at least one sound and one level");
    }
    this.order = order;
    order.sounds().forEach(sound -> rows.put(sound, new SoundSearch(order, protocol)));
    turns = new Turns<>(seed);
  }

  @Override
  public Optional<Trial> next() {
    List<String> waiting =
        rows.keySet().stream()
            .filter(sound -> current(sound).filter(SearchRun::wantsStimulus).isPresent())
            .toList();
    if (stopped || waiting.isEmpty()) {
      return Optional.empty();
    }
    String sound = turns.among(waiting);
    SearchRun run = current(sound).orElseThrow();
    run.asked();
    return Optional.of(trials.computeIfAbsent(run, key -> open(sound, key)));
  }

  @Override
  public void judged(Trial trial, SweepOutcome outcome, RunAnalysis run) {
    runsByNumber.get(trial.number()).judged(outcome, run);
    rows.values().forEach(SoundSearch::advance);
  }

  @Override
  public void withdrawn(Trial trial) {
    runsByNumber.get(trial.number()).withdrawn();
  }

  @Override
  public boolean closed(Trial trial) {
    return runsByNumber.get(trial.number()).decided() || over();
  }

  @Override
  public boolean over() {
    return stopped || !unfinished();
  }

  @Override
  public void stop() {
    stopped = true;
  }

  @Override
  public void resume() {
    stopped = false;
  }

  @Override
  public boolean unfinished() {
    return rows.values().stream().anyMatch(row -> row.current().isPresent());
  }

  private Optional<SearchRun> current(String sound) {
    return Objects.requireNonNull(rows.get(sound)).current();
  }

  private Trial open(String sound, SearchRun run) {
    runsByNumber.add(run);
    Stimulus speech =
        new Stimulus.Speech(order.ear(), sound, new DbSpl(run.levelDb()), order.aided());
    return new Trial(runsByNumber.size() - 1, speech, run.settings());
  }
}
