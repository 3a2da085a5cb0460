package org.hearken.acquisition.replay;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.hearken.acquisition.FrameSink;
import org.hearken.acquisition.Lead;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Gap;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.link.FrameBlocks;
import org.hearken.acquisition.link.LinkCounts;

/** Turns a recording's samples into blocks of counts, with its events and its breaks. */
final class ReplayedBlocks {
  static final int BLOCKS_PER_SECOND = 50;

  private final Recording recording;
  private final ReplayedChannels channels;
  private final FrameSink sink;
  private final LinkCounts counts;
  private final FrameBlocks blocks;
  private final int blockFrames;
  private final double[] steps;
  private final int[] frame;
  private final Deque<Event> events;
  private final Deque<Gap> gaps;
  private double skippedSeconds;

  ReplayedBlocks(
      Recording recording, ReplayedChannels channels, FrameSink sink, LinkCounts counts) {
    this.recording = recording;
    this.channels = channels;
    this.sink = sink;
    this.counts = counts;
    steps = channels.montage().leads().stream().mapToDouble(Lead::perCount).toArray();
    frame = new int[steps.length];
    blockFrames = Math.max(1, channels.montage().rateHz() / BLOCKS_PER_SECOND);
    blocks = new FrameBlocks(sink, frame.length, blockFrames);
    events = new ArrayDeque<>(recording.events());
    gaps = new ArrayDeque<>(recording.gaps());
  }

  /** Throws {@link CancellationException} once it is closed. */
  void play(BooleanSupplier closed) throws IOException {

    recording.read(
        channels.numbers(),
        (uv, count) -> {
          for (int n = 0; n < count; n++) {
            if (blocks.frames() % blockFrames == 0) {

              if (closed.getAsBoolean()) {
                throw new CancellationException();
              }
              counts.packet();
            }
            announce();
            add(uv, n);
          }
        });
    blocks.flush();
  }

  /** Events are timed on a clock that runs on through the gaps, which are not played. */
  private void announce() {
    double until = (blocks.frames() + 0.5) / channels.rateHz();
    while (!gaps.isEmpty() && gaps.element().fromSeconds() - skippedSeconds < until) {
      skippedSeconds += gaps.remove().seconds();
      blocks.interruption();
    }
    while (!events.isEmpty() && events.element().seconds() - skippedSeconds < until) {
      Event event = events.remove();
      sink.event(
          blocks.frames(), Math.round(event.durationSeconds() * channels.rateHz()), event.label());
    }
  }

  private void add(double[][] uv, int n) {
    boolean standIn = false;
    for (int i = 0; i < frame.length; i++) {
      double value = Math.rint(uv[i][n] / steps[i]);
      if (Math.abs(value) <= ReplayedChannels.FULL_SCALE_COUNTS + 1) {
        frame[i] = (int) Math.min(value, ReplayedChannels.FULL_SCALE_COUNTS);
      } else {
        standIn = true;
      }
    }
    if (standIn) {
      counts.corrupt();
    }
    blocks.add(frame, standIn);
  }
}
