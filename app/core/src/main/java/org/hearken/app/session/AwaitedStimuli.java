package org.hearken.app.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.hearken.analysis.DropReason;
import org.hearken.stimulus.Cue;

/** The stimuli that are cued or played. Each leaves, in order, as found or as withdrawn. */
final class AwaitedStimuli {
  record Awaited(String label, Cue cue, boolean masked) {}

  private final Consumer<Onset> found;
  private final Consumer<String> withdrawn;
  private final Deque<Awaited> awaited = new ArrayDeque<>();

  AwaitedStimuli(Consumer<Onset> found, Consumer<String> withdrawn) {
    this.found = found;
    this.withdrawn = withdrawn;
  }

  void expect(String label, Cue cue, boolean masked) {
    awaited.add(new Awaited(label, cue, masked));
  }

  int count() {
    forgetWithdrawn();
    return awaited.size();
  }

  void forgetWithdrawn() {
    while (!awaited.isEmpty() && awaited.getLast().cue().cancelled()) {
      withdrawn.accept(awaited.removeLast().label());
    }
  }

  Awaited first() {
    return awaited.getFirst();
  }

  /** Takes the first one's onset. */
  void found(Onset onset) {
    awaited.removeFirst();
    found.accept(onset);
  }

  void abandonAll(DropReason why, ToLongFunction<Cue> aboutAt) {
    while (count() > 0) {
      found(new Onset(first().label(), aboutAt.applyAsLong(first().cue()), why));
    }
  }
}
