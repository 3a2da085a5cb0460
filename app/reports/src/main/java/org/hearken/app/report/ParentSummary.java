package org.hearken.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hearken.analysis.Decision;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.PatientState;
import org.hearken.patients.Run;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.text.Messages;

/** An aided grid in everyday words. */
final class ParentSummary {
  private static final Set<String> USUAL_SOUNDS = Set.of("/m/", "/g/", "/t/", "/s/");
  private static final double SOFT_BELOW_DB_SPL = 60;
  private static final double LOUD_ABOVE_DB_SPL = 70;
  private static final List<String> FINDINGS =
      List.of("PRESENT", "repeat", "ABSENT", "INCONCLUSIVE");

  private ParentSummary() {}

  static List<String> of(AidedGrid grid) {
    List<String> lines = new ArrayList<>(findings(grid));
    lines.addAll(meaning(List.of(grid)));
    return lines;
  }

  /** What was done, then a sentence for each sound. */
  static List<String> findings(AidedGrid grid) {
    List<String> lines = new ArrayList<>();
    lines.add(
        Messages.of(
            grid.aided() ? "parent.aided" : "parent.unaided", Messages.of("parent." + grid.ear())));
    grid.sounds().forEach(sound -> lines.add(sentence(grid, sound)));
    PatientState.sleepIn(grid.runs())
        .ifPresent(
            state ->
                lines.add(
                    Messages.of(
                        grid.runs().stream().allMatch(run -> run.state() == state)
                            ? "parent.throughout"
                            : "parent.partly",
                        Wording.midSentence(state))));
    return lines;
  }

  /** How far the outcomes in these grids can be trusted. */
  static List<String> meaning(List<AidedGrid> grids) {
    return Stream.of(Decision.PRESENT, Decision.ABSENT)
        .filter(
            outcome ->
                grids.stream()
                    .flatMap(ParentSummary::cells)
                    .anyMatch(cell -> cell.outcome() == outcome))
        .map(
            outcome ->
                Messages.of(outcome == Decision.PRESENT ? "parent.present" : "parent.absent"))
        .toList();
  }

  private static Stream<AidedGrid.Cell> cells(AidedGrid grid) {
    return grid.sounds().stream()
        .flatMap(
            sound -> grid.levels().stream().flatMap(level -> grid.cell(sound, level).stream()));
  }

  private static String sentence(AidedGrid grid, String sound) {
    List<String> clauses = new ArrayList<>();
    for (String finding : FINDINGS) {
      List<String> levels =
          grid.levels().stream()
              .filter(
                  level ->
                      grid.cell(sound, level)
                          .map(ParentSummary::finding)
                          .equals(Optional.of(finding)))
              .map(level -> name(level, grid.levels()))
              .toList();
      if (!levels.isEmpty()) {
        clauses.add(
            Messages.of(
                    "parent." + finding,
                    Messages.of(
                        levels.size() == 1 ? "parent.level" : "parent.levels", list(levels)))
                + sleep(grid, sound, finding));
      }
    }
    String name =
        USUAL_SOUNDS.contains(sound)
            ? Messages.of("parent.sound." + sound)
            : Messages.of("parent.sound", sound);
    return Messages.of("parent.line", name, String.join("; ", clauses));
  }

  /** A response counts however deep the sleep. The lack of one must not be read without it. */
  private static String sleep(AidedGrid grid, String sound, String finding) {
    List<Run> runs =
        grid.levels().stream()
            .flatMap(level -> grid.cell(sound, level).stream())
            .filter(cell -> cell.outcome() != Decision.PRESENT && finding(cell).equals(finding))
            .flatMap(cell -> cell.runs().stream())
            .toList();
    return PatientState.sleepIn(runs)
        .map(state -> " " + Messages.of("parent.while", Wording.midSentence(state)))
        .orElse("");
  }

  private static String finding(AidedGrid.Cell cell) {
    return cell.needsRepeat() ? "repeat" : cell.outcome().name();
  }

  /** The figure is added only where two levels would share a word. */
  private static String name(DbSpl level, List<DbSpl> all) {
    String word = word(level);
    boolean shared = all.stream().filter(other -> word(other).equals(word)).count() > 1;
    return shared ? Messages.of("parent.exact", word, Figures.PRINT.level(level)) : word;
  }

  private static String word(DbSpl level) {
    if (level.value() < SOFT_BELOW_DB_SPL) {
      return Messages.of("parent.soft");
    }
    return Messages.of(level.value() > LOUD_ABOVE_DB_SPL ? "parent.loud" : "parent.normal");
  }

  private static String list(List<String> words) {
    int last = words.size() - 1;
    return last == 0
        ? words.get(0)
        : Messages.of("parent.and", String.join(", ", words.subList(0, last)), words.get(last));
  }
}
