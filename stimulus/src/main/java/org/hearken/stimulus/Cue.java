package org.hearken.stimulus;

/** A sound with its place in the output stream. */
public final class Cue {
  private final Sound sound;
  private final long startFrame;
  private volatile boolean cancelled;

  Cue(Sound sound, long startFrame) {
    this.sound = sound;
    this.startFrame = startFrame;
  }

  public Sound sound() {
    return sound;
  }

  public long startFrame() {
    return startFrame;
  }

  public long endFrame() {
    return startFrame + sound.frames();
  }

  /** Whether it was withdrawn before any of it was sent. */
  public boolean cancelled() {
    return cancelled;
  }

  void cancel() {
    cancelled = true;
  }
}
