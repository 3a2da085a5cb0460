package org.hearken.app.ui.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hearken.analysis.interference.Finding;
import org.hearken.app.offline.SignalCheck;
import org.hearken.app.report.FindingWording;
import org.hearken.stimulus.text.Messages;

/** How each kind of interference changed from one recording to another. */
final class Comparison {

  /** Sizes within about 1 dB count as the same. */
  private static final double SAME_RATIO = 1.12;

  private Comparison() {}

  static String of(SignalCheck a, SignalCheck b) {
    List<String> sentences = new ArrayList<>();
    for (Finding.Kind kind : Finding.Kind.values()) {
      Optional<Finding> inA = find(a, kind);
      Optional<Finding> inB = find(b, kind);
      String name = FindingWording.name(kind);
      if (inA.isPresent() && inB.isPresent()) {
        double ratio = inA.get().size() / inB.get().size();
        String key =
            ratio > SAME_RATIO
                ? "compare.smaller"
                : ratio < 1 / SAME_RATIO ? "compare.larger" : "compare.same";
        sentences.add(
            Messages.of(
                key,
                name,
                FindingWording.figure(inA.get()),
                FindingWording.figure(inB.get()),
                Math.max(ratio, 1 / ratio)));
      } else if (inA.isPresent() || inB.isPresent()) {
        sentences.add(Messages.of("compare.only", name, inA.isPresent() ? "A" : "B"));
      }
    }
    return sentences.isEmpty() ? Messages.of("compare.clean") : String.join(" ", sentences);
  }

  private static Optional<Finding> find(SignalCheck check, Finding.Kind kind) {
    return check.findings().stream().filter(finding -> finding.kind() == kind).findFirst();
  }
}
