package org.hearken.app.session;

import org.hearken.acquisition.Capabilities;
import org.hearken.acquisition.Device;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.Wiring;
import org.hearken.analysis.loopback.MatchedFilter;
import org.hearken.stimulus.Cue;
import org.hearken.stimulus.Playlist;
import org.hearken.stimulus.Sound;
import org.hearken.stimulus.Tag;

/** The parts of a connected unit that an activity works with, on the thread of its samples. */
record UnitConnection(
    Device device,
    DeviceProfile profile,
    Playlist playlist,
    InputHistory history,
    MatchedFilter filter) {

  static UnitConnection of(Device device, DeviceProfile profile) {
    return new UnitConnection(
        device,
        profile,
        new Playlist(device.audioRateHz()),
        new InputHistory(),
        new MatchedFilter(device.packetFrames()));
  }

  int rateHz() {
    return device.rateHz();
  }

  int frames(double seconds) {
    return (int) Math.round(seconds * rateHz());
  }

  int audioRateHz() {
    return device.audioRateHz();
  }

  int audioFrames(double seconds) {
    return (int) Math.round(seconds * audioRateHz());
  }

  /** A marker takes one output, and a microphone trigger hears one transducer and any masker. */
  boolean oneEarAtATime() {
    return markerWired() || device.capabilities().onsets() == Capabilities.Timing.TRIGGER;
  }

  boolean linkQuiet() {
    return device.health().state() == LinkHealth.State.QUIET;
  }

  /** Notes that a cue came back at this frame, which tells the device how full its queue is. */
  Anchor anchor(Cue cue, long inputFrame, double gain, double noise) {
    device.measuredDelay(history.audioFramesSentBy(inputFrame) - cue.startFrame());
    return new Anchor(inputFrame, inputFrame - cue.startFrame(), gain, noise);
  }

  boolean markerWired() {
    return device.wiring() == Wiring.MARKER;
  }

  /** A stimulus as this wiring sends it. */
  Sound tagged(Sound sound, int serial) {
    return markerWired() ? sound.tagged(Tag.render(serial, sound.frames())) : sound;
  }

  /** A sound that needs no onset, as this wiring sends it. */
  Sound untagged(Sound sound) {
    return markerWired() ? sound.tagged(new float[0]) : sound;
  }

  /** What channel 2 returns of a sound at unity gain, in counts. */
  double[] returned(Sound sound) {
    return markerWired() ? sound.rightInCounts() : sound.sumInCounts();
  }
}
