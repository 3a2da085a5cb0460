package org.hearken.app.session.timing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.hearken.analysis.DropReason;
import org.hearken.stimulus.Cue;
import org.jetbrains.annotations.ApiStatus;

/** The trains that are cued or played. Their stimuli leave, in order, as found or as withdrawn. */
@ApiStatus.Internal
public final class AwaitedStimuli {
  record Awaited(String label, Cue cue, boolean masked) {
    int stimuli() {
      return cue.sound().events().size();
    }
  }

  private final double framesPerAudioFrame;
  private final Consumer<Onset> found;
  private final Consumer<String> withdrawn;
  private final Deque<Awaited> awaited = new ArrayDeque<>();

  public AwaitedStimuli(
      double framesPerAudioFrame, Consumer<Onset> found, Consumer<String> withdrawn) {
    this.framesPerAudioFrame = framesPerAudioFrame;
    this.found = found;
    this.withdrawn = withdrawn;
  }

  public void expect(String label, Cue cue, boolean masked) {
    awaited.add(new Awaited(label, cue, masked));
  }

  public int count() {
    forgetWithdrawn();
    return awaited.size();
  }

  public void forgetWithdrawn() {
    while (!awaited.isEmpty() && awaited.getLast().cue().cancelled()) {
      Awaited train = awaited.removeLast();
      train.cue().sound().events().forEach(event -> withdrawn.accept(train.label()));
    }
  }

  Awaited first() {
    return awaited.getFirst();
  }

  /** Takes the first train's onset, which gives that of each of its stimuli. */
  void found(Onset onset) {
    Awaited train = awaited.removeFirst();
    // Too quiet to be seen, its unplayed stimuli would pass for sweeps with no response.
    boolean unfinished = train.stimuli() > 1 && train.cue().cutShort();
    DropReason dropped = unfinished ? DropReason.SOUND_DAMAGED : onset.dropped();
    for (int event : train.cue().sound().events()) {
      // Dropped ones stay at its start: their own times may lie beyond the next sound's.
      long after = dropped == null ? Math.round(event * framesPerAudioFrame) : 0;
      found.accept(new Onset(onset.label(), onset.frame() + after, dropped));
    }
  }

  void abandonAll(DropReason why, ToLongFunction<Cue> aboutAt) {
    while (count() > 0) {
      found(new Onset(first().label(), aboutAt.applyAsLong(first().cue()), why));
    }
  }
}
