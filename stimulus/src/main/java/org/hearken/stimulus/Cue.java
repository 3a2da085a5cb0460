package org.hearken.stimulus;

/** A sound with its place in the output stream. */
public final class Cue {
  private final Sound sound;
  private final long startFrame;
  private volatile boolean cancelled;
  private volatile boolean cutShort;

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

  /** Whether it was withdrawn while it was being sent, and faded out. */
  public boolean cutShort() {
    return cutShort;
  }

  void fade() {
    cutShort = true;
  }

  void cancel() {
    cancelled = true;
  }
}
