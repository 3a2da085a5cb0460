package org.hearken.app.protocol;

import static org.hearken.app.protocol.ProtocolField.FREQUENCIES;
import static org.hearken.app.protocol.ProtocolField.LONGEST_INTERVAL;
import static org.hearken.app.protocol.ProtocolField.LOOK_EVERY;
import static org.hearken.app.protocol.ProtocolField.MAX_PRESENTATIONS;
import static org.hearken.app.protocol.ProtocolField.MAX_SWEEPS;
import static org.hearken.app.protocol.ProtocolField.NOISE_LIMIT;
import static org.hearken.app.protocol.ProtocolField.PRESENT_NOISE;
import static org.hearken.app.protocol.ProtocolField.PRESENT_SWEEPS;
import static org.hearken.app.protocol.ProtocolField.SEARCH_FREQUENCIES;
import static org.hearken.app.protocol.ProtocolField.SHORTEST_INTERVAL;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hearken.stimulus.text.Messages;

/** Finds every field that breaks its own rule, or that contradicts another field. */
final class ProtocolCheck {
  /** Five cycles of the mains, so that neither it nor a radio's packets lock to the onsets. */
  static final int LEAST_JITTER_MS = 100;

  static final int LONGEST_NAME = 60;

  private final ProtocolDraft draft;
  private final Map<ProtocolField, String> problems = new EnumMap<>(ProtocolField.class);

  private ProtocolCheck(ProtocolDraft draft) {
    this.draft = draft;
  }

  static Map<ProtocolField, String> problems(ProtocolDraft draft) {
    ProtocolCheck check = new ProtocolCheck(draft);
    for (ProtocolField field : ProtocolField.values()) {
      if (!field.rule().accepts(draft.values().get(field))) {
        check.problems.put(field, field.allowed());
      }
    }
    check.atLeast(LONGEST_INTERVAL, SHORTEST_INTERVAL, LEAST_JITTER_MS, "needs.jitter");
    check.atLeast(MAX_SWEEPS, LOOK_EVERY, 0, "needs.look");
    check.atLeast(MAX_PRESENTATIONS, MAX_SWEEPS, 0, "needs.sweeps");
    check.atLeast(MAX_SWEEPS, PRESENT_SWEEPS, 0, "needs.floor");
    check.atLeast(PRESENT_NOISE, NOISE_LIMIT, 0, "needs.noise");
    check.searchedAreOffered();
    return check.problems;
  }

  private void atLeast(ProtocolField field, ProtocolField other, int margin, String reason) {
    if (sound(field, other) && field.rule() instanceof Rule.Range range) {
      double lowest = draft.number(other) + margin;
      if (draft.number(field) < lowest) {
        String allowed = new Rule.Range(lowest, range.highest(), range.step()).allowed();
        problems.put(field, Messages.of(reason, allowed, margin));
      }
    }
  }

  private void searchedAreOffered() {
    if (sound(SEARCH_FREQUENCIES, FREQUENCIES)) {
      List<Integer> offered = draft.wholeNumbers(FREQUENCIES);
      if (!offered.containsAll(draft.wholeNumbers(SEARCH_FREQUENCIES))) {
        problems.put(SEARCH_FREQUENCIES, Messages.of("needs.offered", ProtocolCheck.list(offered)));
      }
    }
  }

  private boolean sound(ProtocolField one, ProtocolField other) {
    return !problems.containsKey(one) && !problems.containsKey(other);
  }

  static String list(List<?> values) {
    return values.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
