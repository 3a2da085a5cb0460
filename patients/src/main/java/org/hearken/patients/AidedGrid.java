package org.hearken.patients;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearken.analysis.Decision;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;

/** Speech sounds by level, for one ear or both, with hearing aids or without. */
public record AidedGrid(Ear ear, boolean aided, List<Run> runs) {
  private static final List<String> LOW_TO_HIGH = List.of("/m/", "/g/", "/t/", "/s/");

  /** The usual sounds from low to high, then the clinic's own by name. */
  public static final Comparator<String> SOUND_ORDER =
      Comparator.<String>comparingInt(
              sound ->
                  LOW_TO_HIGH.contains(sound) ? LOW_TO_HIGH.indexOf(sound) : LOW_TO_HIGH.size())
          .thenComparing(Comparator.naturalOrder());

  /**
   * One sound at one level.
   *
   * @param outcome inconclusive while it needs a repeat
   */
  public record Cell(Decision outcome, List<Run> runs, boolean needsRepeat) {}

  /** The grids that have runs, aided first. Tones and excluded runs are left out. */
  public static List<AidedGrid> of(List<Run> all) {
    List<AidedGrid> grids = new ArrayList<>();
    for (boolean aided : List.of(true, false)) {
      for (Ear ear : Ear.values()) {
        List<Run> runs =
            all.stream()
                .filter(run -> !run.excluded())
                .filter(
                    run ->
                        run.stimulus() instanceof Stimulus.Speech speech
                            && speech.ear() == ear
                            && speech.aided() == aided)
                .toList();
        if (!runs.isEmpty()) {
          grids.add(new AidedGrid(ear, aided, runs));
        }
      }
    }
    return List.copyOf(grids);
  }

  public List<String> sounds() {
    return stimuli().map(Stimulus.Speech::sound).distinct().sorted(SOUND_ORDER).toList();
  }

  /** Quietest first. */
  public List<DbSpl> levels() {
    return stimuli()
        .map(Stimulus.Speech::level)
        .distinct()
        .sorted(Comparator.comparingDouble(DbSpl::value))
        .toList();
  }

  /** Empty where that sound was not played at that level. */
  public Optional<Cell> cell(String sound, DbSpl level) {
    LevelSeries series = LevelSeries.of(runs, new Stimulus.Speech(ear, sound, level, aided));
    List<Run> here = series.at(level.value());
    return here.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Cell(series.outcome(level.value()), here, series.needsRepeat(level.value())));
  }

  private Stream<Stimulus.Speech> stimuli() {
    return runs.stream().flatMap(run -> run.stimulus().asSpeech().stream());
  }
}
