package org.hearken.app.session;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Decision;
import org.hearken.analysis.RunResult;
import org.hearken.app.protocol.Protocol;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Thresholds;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.Masking;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;

/** What a session's results so far suggest for a run that the operator starts. */
final class Advice {
  private Advice() {}

  /** The customary 20 dB steps until the response changes, then 10. Never one to confirm. */
  static DbHl nextLevel(AudiogramPoint point, Protocol protocol, SessionRecord record) {
    List<Run> runs =
        record.runs().stream()
            .filter(
                run ->
                    !run.automatic()
                        && run.stimulus() instanceof Stimulus.Tone tone
                        && point.equals(
                            new AudiogramPoint(tone.ear(), tone.transducer(), tone.hz())))
            .toList();
    double next = protocol.startLevelDbHl();
    if (!runs.isEmpty()) {
      Run last = runs.get(runs.size() - 1);
      double step = any(runs, Decision.PRESENT) && any(runs, Decision.ABSENT) ? 10 : 20;
      next =
          last.stimulus().level().value()
              + switch (last.decision()) {
                case PRESENT -> -step;
                case ABSENT -> step;
                case INCONCLUSIVE -> 0;
              };
    }
    double highest =
        Math.min(
            LevelLimits.CONFIRM_ABOVE.value(),
            protocol.limits().ceiling(point.transducer(), point.hz()).value());
    return new DbHl(Math.max(0, Math.min(highest, next)));
  }

  /** Unless bone conduction has been measured, the other cochlea is taken to be a normal one. */
  static Optional<DbHl> masker(Stimulus.Tone tone, SessionRecord record) {
    Optional<Double> bone = otherEar(tone, true, record);
    if (tone.transducer() == Transducer.SOUND_FIELD
        || !Masking.couldCross(tone.transducer(), tone.level(), bone.orElse(0.0))) {
      return Optional.empty();
    }
    double gapDb =
        bone.flatMap(db -> otherEar(tone, false, record).map(air -> Math.max(0, air - db)))
            .orElse(0.0);
    return Optional.of(Masking.masker(tone.transducer(), tone.level(), gapDb));
  }

  /** The detector looks for this patient's own waveform, once louder runs have shown it. */
  static AnalysisSettings settingsFor(Stimulus stimulus, Protocol protocol, SessionRecord record) {
    List<RunResult> louder =
        record.runs().stream()
            .filter(run -> run.stimulus().level().getClass() == stimulus.level().getClass())
            .filter(run -> run.stimulus().level().value() > stimulus.level().value())
            .filter(
                run ->
                    run.decision() == Decision.PRESENT
                        && run.result().decision() == Decision.PRESENT)
            .map(Run::result)
            .toList();
    return louder.isEmpty() ? protocol.analysis() : protocol.analysis().withKnownResponse(louder);
  }

  private static Optional<Double> otherEar(Stimulus.Tone tone, boolean bone, SessionRecord record) {
    return Thresholds.of(record).stream()
        .filter(
            known -> known.point().ear() == tone.ear().other() && known.point().hz() == tone.hz())
        .filter(known -> (known.point().transducer() == Transducer.BONE) == bone)
        .flatMap(
            known ->
                known.estimate() instanceof Estimate.Found found
                    ? Stream.of(found.correctedDbEhl())
                    : Stream.empty())
        .findFirst();
  }

  private static boolean any(List<Run> runs, Decision decision) {
    return runs.stream().anyMatch(run -> run.decision() == decision);
  }
}
