package org.hearken.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hearken.analysis.AgeGroup;
import org.hearken.patients.Estimate;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.patients.Thresholds;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;

/** The method's paragraphs on the searches and sounds that a session used, and on no others. */
final class Procedures {
  private Procedures() {}

  static List<String> of(SessionRecord record) {
    List<Threshold> thresholds = Thresholds.of(record);
    List<String> paragraphs = new ArrayList<>();
    thresholds.stream()
        .map(Threshold::search)
        .filter(Objects::nonNull)
        .distinct()
        .sorted()
        .forEach(search -> paragraphs.add(Messages.of("method." + search)));
    List<String> sentences = new ArrayList<>();
    if (thresholds.stream().anyMatch(one -> one.search() == null)) {
      sentences.add(Messages.of("method.manual"));
    }
    thresholds.stream()
        .map(Threshold::automatic)
        .flatMap(
            estimate ->
                estimate instanceof Estimate.Found found
                        && found.interval() == null
                        && !found.atMost()
                    ? Stream.of(
                        Messages.of(
                            "method.correction", found.measured().value() - found.correctedDbEhl()))
                    : Stream.empty())
        .distinct()
        .forEach(sentences::add);
    if (!thresholds.isEmpty()) {
      sentences.add(Messages.of("method.evidence"));
    }
    if (!thresholds.isEmpty()
        && record.runs().stream().anyMatch(run -> run.settings().age() == AgeGroup.INFANT)) {
      sentences.add(Messages.of("method.infant"));
    }
    if (record.runs().stream().anyMatch(run -> run.stimulus().masker() != null)) {
      sentences.add(Messages.of("method.masking"));
    }
    if (!sentences.isEmpty()) {
      paragraphs.add(String.join(" ", sentences));
    }
    if (record.runs().stream().anyMatch(run -> run.stimulus() instanceof Stimulus.Speech)) {
      paragraphs.add(Messages.of("method.speech"));
    }
    return paragraphs;
  }
}
