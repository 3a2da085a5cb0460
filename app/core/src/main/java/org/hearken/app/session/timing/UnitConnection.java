package org.hearken.app.session.timing;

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
import org.jetbrains.annotations.ApiStatus;

/** The parts of a connected unit that an activity works with, on the thread of its samples. */
@ApiStatus.Internal
public record UnitConnection(
    Device device,
    DeviceProfile profile,
    Playlist playlist,
    InputHistory history,
    MatchedFilter filter) {

  public static UnitConnection of(Device device, DeviceProfile profile) {
    return new UnitConnection(
        device,
        profile,
        new Playlist(device.audioRateHz()),
        new InputHistory(),
        new MatchedFilter(device.packetFrames()));
  }

  public int rateHz() {
    return device.rateHz();
  }

  public int frames(double seconds) {
    return (int) Math.round(seconds * rateHz());
  }

  public int audioRateHz() {
    return device.audioRateHz();
  }

  public int audioFrames(double seconds) {
    return (int) Math.round(seconds * audioRateHz());
  }

  /** A marker takes one output, and a microphone trigger hears one transducer and any masker. */
  public boolean oneEarAtATime() {
    return markerWired() || device.capabilities().onsets() == Capabilities.Timing.TRIGGER;
  }

  public boolean linkQuiet() {
    return device.health().state() == LinkHealth.State.QUIET;
  }

  /** Notes that a cue came back at this frame, which tells the device how full its queue is. */
  Anchor anchor(Cue cue, long inputFrame, double gain, double noise) {
    device.measuredDelay(history.audioFramesSentBy(inputFrame) - cue.startFrame());
    return new Anchor(inputFrame, inputFrame - cue.startFrame(), gain, noise);
  }

  public boolean markerWired() {
    return device.wiring() == Wiring.MARKER;
  }

  /** A stimulus as this wiring sends it. */
  public Sound tagged(Sound sound, int serial) {
    return markerWired() ? sound.tagged(Tag.render(serial, sound.frames())) : sound;
  }

  /** A sound that needs no onset, as this wiring sends it. */
  public Sound untagged(Sound sound) {
    return markerWired() ? sound.tagged(new float[0]) : sound;
  }

  /** What channel 2 returns of a sound at unity gain, in counts. */
  double[] returned(Sound sound) {
    return markerWired() ? sound.rightInCounts() : sound.sumInCounts();
  }
}
