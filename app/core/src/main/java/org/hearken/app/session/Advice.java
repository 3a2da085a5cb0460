package org.hearken.app.session;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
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
import org.hearken.stimulus.text.Messages;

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
                        && !run.excluded()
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
  static Optional<DbHl> masker(Stimulus.Tone tone, AllowedSounds allowed, SessionRecord record) {
    if (tone.transducer() == Transducer.SOUND_FIELD) {
      return Optional.empty();
    }
    Transducer earphone = allowed.maskingEarphone(tone.transducer()).orElse(Transducer.INSERT);
    Optional<Double> bone = otherEar(tone, true, record);
    double boneDb = bone.orElse(0.0);
    boolean crosses =
        tone.masker() == null
            ? Masking.couldCross(tone.transducer(), tone.level(), boneDb)
            : Masking.couldCross(tone, earphone, boneDb);
    // A test by bone is made because a loss may be conductive, and so may the other ear's.
    boolean gapCounts = bone.isPresent() || tone.transducer() == Transducer.BONE;
    double gapDb = gapCounts ? otherEar(tone, false, record).orElse(boneDb) - boneDb : 0;
    return crosses ? Optional.of(Masking.masker(tone, earphone, gapDb)) : Optional.empty();
  }

  /** Why the other ear cannot be given the noise that it needs, and what to do instead. */
  static Optional<String> obstacle(Stimulus.Tone tone, DbHl needed, AllowedSounds allowed) {
    if (allowed.oneEarAtATime()) {
      return Optional.of(Messages.of("masking.oneOutput"));
    }
    Stimulus.Tone faint =
        new Stimulus.Tone(tone.ear(), tone.transducer(), tone.hz(), new DbHl(0), null);
    if (!allowed.playable(faint)) {
      return Optional.empty();
    }
    long neededDb = Math.round(needed.value());
    OptionalLong loudest =
        LongStream.iterate(neededDb, db -> db >= LevelLimits.FLOOR.value(), db -> db - 1)
            .filter(db -> allowed.playable(masked(faint, (double) db)))
            .findFirst();
    if (loudest.isEmpty()) {
      return Optional.of(Messages.of("masking.uncalibrated"));
    }
    if (neededDb > Masking.overmasksAbove(tone.level()).value()) {
      return Optional.of(Messages.of("masking.overmasks", neededDb));
    }
    long shortDb = neededDb - loudest.getAsLong();
    if (shortDb == 0) {
      return Optional.empty();
    }
    boolean inserts =
        allowed.maskingEarphone(tone.transducer()).equals(Optional.of(Transducer.INSERT));
    return Optional.of(
        Messages.of(
            inserts ? "masking.tooLoud" : "masking.tooLoud.tryInserts",
            neededDb,
            loudest.getAsLong(),
            tone.level().value() - shortDb));
  }

  private static Stimulus.Tone masked(Stimulus.Tone tone, double noiseDb) {
    return new Stimulus.Tone(
        tone.ear(), tone.transducer(), tone.hz(), tone.level(), new DbHl(noiseDb));
  }

  /** The detector looks for this patient's own waveform, once louder runs have shown it. */
  static AnalysisSettings settingsFor(Stimulus stimulus, Protocol protocol, SessionRecord record) {
    List<RunResult> louder =
        record.runs().stream()
            .filter(run -> !run.excluded())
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
        .flatMap(known -> hearingDb(known.estimate(), bone))
        .findFirst();
  }

  /** No response by air is a loss that the noise may have to pass. By bone it excuses nothing. */
  private static Stream<Double> hearingDb(Estimate estimate, boolean bone) {
    if (estimate instanceof Estimate.Found found) {
      // A cochlea that hears "this or better" may be normal. By air the worst case is the limit.
      return bone && found.atMost() ? Stream.empty() : Stream.of(found.correctedDbEhl());
    }
    return !bone && estimate instanceof Estimate.NoResponse none
        ? Stream.of(none.loudest().value())
        : Stream.empty();
  }

  private static boolean any(List<Run> runs, Decision decision) {
    return runs.stream().anyMatch(run -> run.decision() == decision);
  }
}
