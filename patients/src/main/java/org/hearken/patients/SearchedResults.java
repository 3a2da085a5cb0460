package org.hearken.patients;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.text.Messages;

/**
 * Takes what searches have stored to the other ear, with their tests. Where that ear has a result
 * of its own, the newcomer is kept among its earlier results, under the names of its recordings.
 *
 * @param runs the session's, before the move
 * @param moving the recordings that change ears
 */
record SearchedResults(ThresholdTable table, UUID sessionId, List<Run> runs, Set<String> moving) {
  /** A result of one or more tests at a point, after those that it replaced. */
  private record Share(List<String> recordings, List<Threshold> results) {}

  /** Whether it has changed ears without its test, and so without what its search stored. */
  static boolean movedAlone(Run run) {
    Mistake wrongEar = run.review().wrongEar();
    return wrongEar != null && wrongEar.scope() == Mistake.Scope.RUN;
  }

  /** The runs of the searches whose results are stored at this point. */
  static List<Run> runsAt(List<Run> runs, AudiogramPoint point) {
    return runs.stream()
        .filter(
            run ->
                run.automatic() && point.holds(movedAlone(run) ? run.asRecorded() : run.stimulus()))
        .toList();
  }

  void move() {
    runs.stream()
        .filter(run -> moving.contains(run.recording().name()) && run.ear() != Ear.BOTH)
        .flatMap(run -> run.stimulus().asTone().stream())
        .map(tone -> new AudiogramPoint(Ear.RIGHT, tone.transducer(), tone.hz()))
        .distinct()
        .forEach(this::exchange);
  }

  private void exchange(AudiogramPoint right) {
    AudiogramPoint left = right.inOtherEar();
    List<Share> ofRight = shares(right);
    List<Share> ofLeft = shares(left);
    if (Stream.concat(ofRight.stream(), ofLeft.stream()).anyMatch(this::moves)) {
      store(right, ofLeft, ofRight);
      store(left, ofRight, ofLeft);
    }
  }

  /** The one that stands comes last. */
  private List<Share> shares(AudiogramPoint point) {
    Threshold stored = table.at(sessionId, point).orElse(Threshold.untested(point));
    if (stored.overruling() != null) {
      throw new RecordsException(Messages.of("wrongEar.overruled", point.hz()));
    }
    List<Share> shares = new ArrayList<>();
    stored.earlier().stream()
        .filter(one -> !one.recordings().isEmpty())
        .collect(
            Collectors.groupingBy(Threshold::recordings, LinkedHashMap::new, Collectors.toList()))
        .forEach((recordings, results) -> shares.add(new Share(recordings, results)));
    if (!stored.equals(Threshold.untested(point))) {
      List<String> tests =
          runsAt(runs, point).stream()
              .map(run -> run.recording().name())
              .filter(name -> shares.stream().noneMatch(one -> one.recordings().contains(name)))
              .distinct()
              .toList();
      Stream<Threshold> replaced =
          stored.earlier().stream().filter(one -> one.recordings().isEmpty());
      shares.add(new Share(tests, Stream.concat(replaced, Stream.of(stored)).toList()));
    }
    if (shares.stream().anyMatch(one -> moves(one) && !moving.containsAll(one.recordings()))) {
      throw new RecordsException(Messages.of("wrongEar.shared", point.hz()));
    }
    return shares;
  }

  private boolean moves(Share share) {
    return !Collections.disjoint(moving, share.recordings());
  }

  private void store(AudiogramPoint point, List<Share> opposite, List<Share> own) {
    List<Share> shares =
        Stream.concat(
                opposite.stream().filter(this::moves), own.stream().filter(one -> !moves(one)))
            .toList();
    if (shares.isEmpty()) {
      table.remove(sessionId, point);
      return;
    }
    List<Threshold> all = new ArrayList<>();
    for (int i = 0; i < shares.size(); i++) {
      List<String> names = i == shares.size() - 1 ? List.of() : shares.get(i).recordings();
      shares.get(i).results().forEach(one -> all.add(at(point, one, List.of(), names)));
    }
    Threshold standing = all.remove(all.size() - 1);
    table.put(sessionId, at(point, standing, all, List.of()));
  }

  private static Threshold at(
      AudiogramPoint point, Threshold was, List<Threshold> earlier, List<String> recordings) {
    return new Threshold(
        point,
        was.search(),
        was.automatic(),
        was.masked(),
        was.crossHearing(),
        was.overruling(),
        earlier,
        recordings);
  }
}
