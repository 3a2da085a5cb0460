package org.hearken.app.ui.review;

import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.hearken.analysis.Decision;
import org.hearken.app.ui.plot.Series;
import org.hearken.patients.MergedRuns;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** Which runs are in view, and which of them is chosen. */
final class RunsViewModel {
  static final String ALL = Messages.of("allSounds");

  final ObservableList<String> sounds = FXCollections.observableArrayList();
  final ObjectProperty<String> sound = new SimpleObjectProperty<>(ALL);
  final ObservableList<Run> shown = FXCollections.observableArrayList();
  final ObjectProperty<@Nullable Run> chosen = new SimpleObjectProperty<>();
  final StringProperty leftOut = new SimpleStringProperty("");

  private List<Run> all = List.of();

  RunsViewModel(Results results) {
    results.record.addListener((unused, old, now) -> load(now));
    sound.addListener((unused, old, now) -> filter());
    load(results.record.get());
  }

  /** Every run of that sound, in both ears, with the ear's quietest response chosen. */
  void showEvidence(Series series) {
    List<Run> own = all.stream().filter(run -> Series.of(run.stimulus()).equals(series)).toList();
    own.stream()
        .filter(run -> run.decision() == Decision.PRESENT && !run.excluded())
        .reduce((louder, quieter) -> quieter)
        .or(() -> own.stream().findFirst())
        .ifPresent(this::show);
  }

  void show(Run run) {
    sound.set(soundOf(run));
    shown.stream().filter(one -> same(one, run)).findFirst().ifPresent(chosen::set);
  }

  boolean has(Series series) {
    return all.stream().anyMatch(run -> Series.of(run.stimulus()).equals(series));
  }

  private void load(SessionRecord record) {
    all =
        MergedRuns.of(record.runs()).stream()
            .sorted(
                Comparator.comparing((Run run) -> Series.of(run.stimulus()), Series.ORDER)
                    .thenComparingDouble(run -> -run.stimulus().level().value()))
            .toList();
    List<String> names =
        Stream.concat(Stream.of(ALL), all.stream().map(RunsViewModel::soundOf)).distinct().toList();
    if (!names.equals(sounds)) {
      sounds.setAll(names);
      sound.set(ALL);
    }
    filter();
  }

  private void filter() {
    boolean everySound = ALL.equals(sound.get());
    List<Run> wanted =
        all.stream()
            .filter(run -> everySound ? !run.leftEarlyBySearch() : soundOf(run).equals(sound.get()))
            .toList();
    List<Run> now = wanted.isEmpty() ? all : wanted;
    int hidden = everySound ? all.size() - now.size() : 0;
    leftOut.set(hidden == 0 ? "" : Messages.of("leftOut", hidden));
    Run was = chosen.get();
    shown.setAll(now);
    chosen.set(
        now.stream()
            .filter(run -> was != null && run.id().equals(was.id()))
            .findFirst()
            .or(
                () ->
                    now.stream()
                        .filter(run -> was != null && run.stimulus().equals(was.stimulus()))
                        .findFirst())
            .or(() -> now.stream().findFirst())
            .orElse(null));
  }

  private static boolean same(Run shown, Run stored) {
    UUID group = stored.review().mergeGroup();
    return shown.id().equals(stored.id())
        || (group != null && group.equals(shown.review().mergeGroup()));
  }

  private static String soundOf(Run run) {
    return Series.of(run.stimulus()).sound();
  }
}
