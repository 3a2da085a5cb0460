package org.hearken.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hearken.patients.Amendment;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Mistake;
import org.hearken.patients.Overrule;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** What an amendment changed, in the same words on screen and on paper. */
public final class AmendmentWording {
  private final SessionRecord record;
  private final Figures figures;

  AmendmentWording(SessionRecord record, Figures figures) {
    this.record = record;
    this.figures = figures;
  }

  public static AmendmentWording onScreen(SessionRecord record) {
    return new AmendmentWording(record, new Figures(Locale.getDefault(Locale.Category.FORMAT)));
  }

  /** A sentence for each difference. */
  public List<String> of(Amendment amendment) {
    return amendment.changes().stream().flatMap(change -> of(change).stream()).toList();
  }

  private List<String> of(Amendment.Change change) {
    if (change instanceof Amendment.OfComment comment) {
      return List.of(
          line(Messages.of("amend.comment"), quoted(comment.before()), quoted(comment.after())));
    }
    if (change instanceof Amendment.OfReview review) {
      return ofReview(review);
    }
    if (change instanceof Amendment.OfThreshold threshold) {
      String what = threshold(threshold.after().point());
      return List.of(line(what, estimate(threshold.before()), estimate(threshold.after())));
    }
    if (change instanceof Amendment.Withdrawn gone) {
      return List.of(
          line(threshold(gone.before().point()), estimate(gone.before()), estimate(null)));
    }
    return List.of(
        change instanceof Amendment.Moved moved
            ? refiled("amend.moved", moved.fromRecordNumber())
            : refiled("amend.merged", ((Amendment.Merged) change).intoRecordNumber()));
  }

  private String threshold(AudiogramPoint point) {
    return Messages.of(
        "amend.threshold",
        Wording.midSentence(point.ear()),
        Wording.midSentence(point.transducer()),
        figures.frequency(point.hz()));
  }

  private List<String> ofReview(Amendment.OfReview change) {
    int index = record.runs().stream().map(Run::id).toList().indexOf(change.runId());
    Run before = record.runs().get(index).withReview(change.before());
    Run after = before.withReview(change.after());
    String stimulus = figures.stimulus(before.stimulus());
    List<String> lines = new ArrayList<>();
    if (!Objects.equals(change.before().overrule(), change.after().overrule())) {
      lines.add(
          line(
              Messages.of("amend.decision", index + 1, stimulus),
              decision(before),
              decision(after)));
    }
    if (!Objects.equals(change.before().peaks(), change.after().peaks())) {
      lines.add(line(Messages.of("amend.peaks", index + 1, stimulus), peaks(before), peaks(after)));
    }
    if (!Objects.equals(change.before().mergeGroup(), change.after().mergeGroup())) {
      lines.add(
          line(
              Messages.of("amend.grouping", index + 1, stimulus),
              grouping(before),
              grouping(after)));
    }
    if (!Objects.equals(change.before().exclusion(), change.after().exclusion())) {
      lines.add(
          line(
              Messages.of("amend.grouping", index + 1, stimulus),
              counting(before),
              counting(after)));
    }
    if (!Objects.equals(change.before().wrongEar(), change.after().wrongEar())) {
      lines.add(line(Messages.of("amend.ear", index + 1, stimulus), ear(before), ear(after)));
    }
    return lines;
  }

  private static String counting(Run run) {
    Mistake why = run.review().exclusion();
    return why == null
        ? Messages.of("amend.counted")
        : attributed(Messages.of("amend.excluded"), why.reason());
  }

  private static String ear(Run run) {
    Mistake why = run.review().wrongEar();
    String ear = Wording.midSentence(run.ear());
    return why == null ? Messages.of("amend.asRecorded", ear) : attributed(ear, why.reason());
  }

  private String estimate(@Nullable Threshold threshold) {
    if (threshold == null) {
      return Messages.of("amend.none");
    }
    Threshold.Overruling by = threshold.overruling();
    return attributed(figures.estimate(threshold.estimate()), by == null ? null : by.reason());
  }

  private static String decision(Run run) {
    Overrule by = run.review().overrule();
    return attributed(Wording.of(run.decision()), by == null ? null : by.reason());
  }

  private static String attributed(String result, @Nullable String reason) {
    return reason == null
        ? Messages.of("amend.automatic", result)
        : Messages.of("amend.overruled", result, reason);
  }

  private static String peaks(Run run) {
    return run.peaks().isEmpty()
        ? Messages.of("amend.none")
        : run.peaks().stream()
            .map(peak -> Messages.of("amend.peak", peak.name(), peak.latencyMs()))
            .collect(Collectors.joining(", "));
  }

  private static String grouping(Run run) {
    return Messages.of(run.review().mergeGroup() == null ? "amend.alone" : "amend.grouped");
  }

  private static String quoted(String comment) {
    return comment.isBlank() ? Messages.of("amend.none") : Messages.of("amend.quoted", comment);
  }

  private static String refiled(String key, String recordNumber) {
    return recordNumber.isEmpty() ? Messages.of(key + "Erased") : Messages.of(key, recordNumber);
  }

  private static String line(String what, String before, String after) {
    return Messages.of("amend.change", what, before, after);
  }
}
