package org.hearken.acquisition.hermesd;

import org.hearken.acquisition.link.FrameBlocks;

/** Puts frames together as samples of all channels, from the first whole cycle on. */
final class HermesSamples implements HermesFramer.Frames {
  private final FrameBlocks blocks;
  private final int[] counts = new int[HermesFrame.CHANNELS];
  private int counter = -1;
  private boolean standIn;

  HermesSamples(FrameBlocks blocks) {
    this.blocks = blocks;
  }

  @Override
  public void accept(long frame, long missed) {
    if (counter < 0) {
      if (HermesFrame.counter(frame) != 0) {
        return;
      }
      counter = 0;
    } else {
      for (long n = 0; n < missed; n++) {
        // Its two channels keep their last values.
        standIn = true;
        advance();
      }
    }
    counts[counter] = HermesFrame.lower(frame);
    counts[counter + HermesFrame.CYCLE] = HermesFrame.upper(frame);
    advance();
  }

  private void advance() {
    if (++counter == HermesFrame.CYCLE) {
      blocks.add(counts, standIn);
      counter = 0;
      standIn = false;
    }
  }
}
