package org.hearken.app.ui.review;

import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Peak;
import org.hearken.app.report.ThresholdWording;
import org.hearken.app.review.ReviewEdits;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.ContinuedRuns;
import org.hearken.patients.Estimate;
import org.hearken.patients.MergedRuns;
import org.hearken.patients.Mistake;
import org.hearken.patients.Overrule;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.Session;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** A session as it is stored, and every change that an audiologist makes to it, saved at once. */
final class Results {
  final ObjectProperty<SessionRecord> record;
  final ObservableList<SessionRecord> earlierSessions = FXCollections.observableArrayList();
  final ObjectProperty<@Nullable SessionRecord> overlay = new SimpleObjectProperty<>();

  /** Why a signed session is being amended, and empty while it is not. */
  final StringProperty amending = new SimpleStringProperty("");

  private final Records records;
  private final Background background;
  private final Clock clock;
  private final Consumer<Notice.Message> say;
  private final UUID sessionId;

  Results(
      Records records,
      SessionRecord opened,
      Background background,
      Clock clock,
      Consumer<Notice.Message> say) {
    this.records = records;
    this.background = background;
    this.clock = clock;
    this.say = say;
    record = new SimpleObjectProperty<>(opened);
    sessionId = opened.session().id();
    background.call(
        () -> earlierThan(opened.session()),
        earlierSessions::setAll,
        why -> say.accept(Notice.Message.error(why)));
  }

  /** The same session can be open on two screens. */
  void reload() {
    background.call(
        () -> records.session(sessionId), this::show, why -> say.accept(Notice.Message.error(why)));
  }

  /** False, with a message, where the session is signed and is not being amended. */
  boolean editable() {
    boolean fixed = record.get().signature() != null && amending.get().isEmpty();
    if (fixed) {
      say.accept(Notice.Message.warning(Messages.of("fixed")));
    }
    return !fixed;
  }

  List<Run> overlaidRuns() {
    SessionRecord other = overlay.get();
    return other == null ? List.of() : MergedRuns.of(ContinuedRuns.counted(other.runs()));
  }

  /** Puts a mark on the average. False, with a message, where it is off it or out of order. */
  boolean markPeak(Run run, String name, int latencyMs) {
    Peak peak = new Peak(name, latencyMs, 0);
    Optional<String> objection = ReviewEdits.objection(run, peak);
    if (objection.isPresent()) {
      say.accept(Notice.Message.error(objection.get()));
      return false;
    }
    save(edits -> edits.markPeak(run, peak));
    return true;
  }

  void clearPeak(Run run, String name) {
    save(edits -> edits.clearPeak(run, name));
  }

  void restorePeaks(Run run) {
    save(edits -> edits.restorePeaks(run));
  }

  void overrule(Run run, Decision decision, String reason, Outcome outcome) {
    Overrule by = new Overrule(decision, reason, clock.instant());
    save(edits -> edits.overrule(run, by), outcome);
  }

  void restoreDecision(Run run) {
    save(edits -> edits.overrule(run, null));
  }

  void overrule(Threshold threshold, Estimate estimate, String reason, Outcome outcome) {
    Threshold.Overruling by = new Threshold.Overruling(estimate, reason, clock.instant());
    save(edits -> edits.overrule(threshold, by), outcome);
  }

  void restore(Threshold threshold) {
    save(edits -> edits.overrule(threshold, null));
  }

  void exclude(Run run, Mistake.Scope scope, String reason, Outcome outcome) {
    Mistake why = new Mistake(scope, reason, clock.instant());
    save(edits -> edits.stored().mistakes().exclude(run.id(), why), outcome);
  }

  void include(Run run) {
    save(edits -> edits.stored().mistakes().include(run.id()));
  }

  void correctEar(Run run, Mistake.Scope scope, String reason, Outcome outcome) {
    Mistake why = new Mistake(scope, reason, clock.instant());
    save(edits -> edits.stored().mistakes().correctEar(run.id(), why), outcome);
  }

  void restoreEar(Mistake correction) {
    save(edits -> edits.stored().mistakes().restoreEar(correction));
  }

  List<Run> repeatsOf(Run run) {
    return ReviewEdits.mergeable(record.get().runs(), run);
  }

  void merge(List<Run> repeats) {
    UUID group = UUID.randomUUID();
    save(edits -> repeats.forEach(run -> edits.regroup(run, group)));
  }

  void unmerge(Run merged) {
    save(edits -> edits.regroup(merged, null));
  }

  /** What a dialog is told, so that it closes only once its words are stored. */
  record Outcome(Runnable saved, Consumer<String> failed) {}

  private void save(Consumer<ReviewEdits> change) {
    save(change, new Outcome(() -> {}, why -> say.accept(Notice.Message.error(why))));
  }

  private void save(Consumer<ReviewEdits> change, Outcome outcome) {
    say.accept(Notice.Message.NONE);
    String reason = amending.get().isEmpty() ? null : amending.get();
    SessionRecord before = record.get();
    background.call(
        () -> {
          records.filing().edit(sessionId, reason, edits -> change.accept(new ReviewEdits(edits)));
          return records.session(sessionId);
        },
        stored -> {
          outcome.saved().run();
          show(stored);
          if (reason != null) {
            warnOfConflicts(before, stored);
          }
        },
        why -> {
          outcome.failed().accept(Messages.of("editFailed", why));
          background.call(() -> records.session(sessionId), this::show, again -> {});
        });
  }

  /** Signing refuses an open conflict, but no such step follows an amendment. */
  private void warnOfConflicts(SessionRecord before, SessionRecord after) {
    List<String> points =
        ReviewEdits.newlyInConflict(before, after).stream()
            .map(one -> ThresholdWording.onScreen().name(one.point()))
            .toList();
    if (!points.isEmpty()) {
      say.accept(
          Notice.Message.warning(Messages.of("amendedIntoConflict", String.join("; ", points))));
    }
  }

  private void show(SessionRecord stored) {
    if (!stored.equals(record.get())) {
      record.set(stored);
    }
  }

  private List<SessionRecord> earlierThan(Session session) {
    return records.history(session.patientId()).stream()
        .filter(other -> other.session().startedAt().isBefore(session.startedAt()))
        .filter(other -> !other.runs().isEmpty() || !other.thresholds().isEmpty())
        .sorted(
            Comparator.comparing((SessionRecord other) -> other.session().startedAt()).reversed())
        .toList();
  }
}
