package org.hearken.app.session;

import java.util.List;
import org.hearken.analysis.Decision;
import org.hearken.app.protocol.Protocol;
import org.hearken.patients.Run;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.LevelLimits;

/** The customary next level: 20 dB steps until the response changes, then 10 dB. */
final class NextLevel {
  private NextLevel() {}

  /** It is only a suggestion, and never one that needs a confirmation. */
  static DbHl after(List<Run> runs, Protocol protocol) {
    if (runs.isEmpty()) {
      return new DbHl(protocol.startLevelDbHl());
    }
    Run last = runs.get(runs.size() - 1);
    boolean bracketed = any(runs, Decision.PRESENT) && any(runs, Decision.ABSENT);
    double step = bracketed ? 10 : 20;
    double next =
        switch (last.result().decision()) {
          case PRESENT -> last.level().value() - step;
          case ABSENT -> last.level().value() + step;
          case INCONCLUSIVE -> last.level().value();
        };
    return new DbHl(Math.max(0, Math.min(LevelLimits.CONFIRM_ABOVE.value(), next)));
  }

  private static boolean any(List<Run> runs, Decision decision) {
    return runs.stream().anyMatch(run -> run.result().decision() == decision);
  }
}
