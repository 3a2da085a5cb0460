package org.hearken.app.offline;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Recording;

/** Which events are stimuli, and which of them are averaged together. */
record Conditions(List<String> labels, Map<String, Integer> byEventLabel) {
  /** More labels than this are measurements or notes, not kinds of stimulus. */
  private static final int MOST = 500;

  static Conditions of(Recording recording, List<String> pooled, Consumer<String> warnings)
      throws BadRecordingException {
    List<String> present =
        recording.events().stream()
            .map(Event::label)
            .distinct()
            .sorted(Comparator.comparingDouble(Conditions::code))
            .toList();
    if (present.isEmpty()) {
      throw new BadRecordingException(
          ("no events mark the stimuli. " + String.join(" ", recording.warnings())).strip());
    }
    Map<String, Integer> conditions = new HashMap<>();
    if (pooled.isEmpty()) {
      if (present.size() > MOST) {
        throw new BadRecordingException("choose the stimuli with --events" + listing(present));
      }
      present.forEach(label -> conditions.put(label, conditions.size()));
      return new Conditions(present, conditions);
    }
    String label = String.join(",", pooled);
    // A label may itself hold a comma.
    for (String wanted : present.contains(label) ? List.of(label) : pooled) {
      List<Integer> found = find(wanted, present);
      found.forEach(i -> conditions.put(present.get(i), 0));
      if (found.isEmpty()) {
        warnings.accept("No event is labelled \"" + wanted + "\".");
      }
    }
    if (conditions.isEmpty()) {
      throw new BadRecordingException("no event is labelled \"" + label + "\"" + listing(present));
    }
    return new Conditions(List.of(label), conditions);
  }

  /** BrainVision's "Stimulus/S 1" also answers to "S1" and "1". */
  private static List<Integer> find(String wanted, List<String> present) {
    for (String prefix : List.of("", "Stimulus/", "Stimulus/S")) {
      List<Integer> found = TypedLabels.find(prefix + wanted, present);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /** Codes come in numerical order, and then words as they first occur. */
  private static double code(String label) {
    return label.matches("-?\\d+") ? Double.parseDouble(label) : Double.POSITIVE_INFINITY;
  }

  private static String listing(List<String> present) {
    return "; the labels are " + TypedLabels.list(present);
  }
}
