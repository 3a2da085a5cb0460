package org.hearken.acquisition.cyton;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearken.acquisition.AudioSource;
import org.hearken.acquisition.Capabilities;
import org.hearken.acquisition.FrameSink;
import org.hearken.acquisition.Lead;
import org.hearken.acquisition.LinkClock;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.Montage;
import org.hearken.acquisition.SampleBlock;
import org.hearken.acquisition.SampleSink;
import org.hearken.acquisition.SoundOutput;
import org.hearken.acquisition.TriggeredDevice;
import org.hearken.acquisition.Wiring;
import org.hearken.acquisition.link.Delivery;
import org.hearken.acquisition.link.LinkCounts;
import org.hearken.acquisition.link.Threads;
import org.jspecify.annotations.Nullable;

/** The Cyton over its dongle, with its sound from the PC and its onsets from a microphone. */
public final class CytonDriver implements TriggeredDevice {
  /** A loss of up to 16 ms is replaced by a straight line, and spoils no sweep. */
  private static final int BRIDGED_FRAMES = 4;

  private static final Lead TRIGGER = new Lead("Trigger", "", 1, 1);

  /** Takes each frame: the eight channels, then the trigger. */
  private interface Frames {
    void accept(int[] counts, boolean filledIn, long audioFrames);
  }

  private final CytonAddress address;
  private final SoundOutput sound;
  private final LinkClock clock;
  private final LinkCounts counts = new LinkCounts(CytonWire.RATE_HZ);
  private final Delivery delivery;
  private final LeadOffMeter meter = new LeadOffMeter();
  private @Nullable CytonLink link;
  private @Nullable Thread thread;
  private int[] previous = new int[CytonPacket.TRIGGER + 1];
  private CytonBoard.LeadOff previousLeadOff = CytonBoard.LeadOff.NONE;
  private long frame;

  public CytonDriver(CytonAddress address, SoundOutput sound, LinkClock clock) {
    this.address = address;
    this.sound = sound;
    this.clock = clock;
    delivery = new Delivery(counts, clock);
  }

  @Override
  public Capabilities capabilities() {
    // The converter's filter is 3 dB down at 0.262 of its rate.
    return new Capabilities(
        true,
        address.triggerPin() == null ? Capabilities.Timing.SOFTWARE : Capabilities.Timing.TRIGGER,
        true,
        0,
        0.262 * rateHz(),
        eeg("Cz").perCount());
  }

  @Override
  public int rateHz() {
    return CytonWire.RATE_HZ;
  }

  @Override
  public int audioRateHz() {
    return sound.rateHz();
  }

  @Override
  public Montage montage() {
    return new Montage(rateHz(), List.of(eeg("Cz"), TRIGGER));
  }

  /** Both outputs can reach the ears. */
  @Override
  public Wiring wiring() {
    return Wiring.LOOPBACK;
  }

  @Override
  public int packetFrames() {
    return 1;
  }

  @Override
  public void listen(FrameSink sink) throws IOException {
    CytonLink opened = open(false);
    sink.begin(
        new Montage(
            rateHz(),
            Stream.concat(
                    IntStream.rangeClosed(1, CytonWire.CHANNELS).mapToObj(n -> eeg("EEG " + n)),
                    Stream.of(TRIGGER))
                .toList()));
    int[][] rows = new int[CytonPacket.TRIGGER + 1][1];
    Frames frames =
        (values, filledIn, audioFrames) -> {
          for (int i = 0; i < rows.length; i++) {
            rows[i][0] = values[i];
          }
          sink.accept(rows, 1);
        };
    thread = Threads.start("cyton-samples", () -> deliver(opened, frames, 0, sink::gap, () -> {}));
  }

  @Override
  public void start(AudioSource audio, SampleSink sink) throws IOException {
    CytonLink opened = open(true);
    sound.start(audio);
    Frames frames =
        (values, filledIn, audioFrames) ->
            sink.accept(
                new SampleBlock(
                    new int[] {values[0]},
                    new int[] {values[CytonPacket.TRIGGER]},
                    filledIn,
                    audioFrames));
    thread =
        Threads.start(
            "cyton-samples", () -> deliver(opened, frames, BRIDGED_FRAMES, sink::gap, sink::tick));
  }

  /** The sound card keeps its own pace. */
  @Override
  public void measuredDelay(long frames) {}

  @Override
  public void measureElectrodes(boolean on) {
    meter.measure(on);
  }

  @Override
  public Optional<Electrodes> electrodes() {
    return meter.latest();
  }

  @Override
  public boolean settled() {
    return meter.settled();
  }

  @Override
  public Optional<String> soundProblem() {
    return sound.problem();
  }

  @Override
  public LinkHealth health() {
    return counts.health(delivery.quiet(), rateHz());
  }

  @Override
  public void close() {
    delivery.stop();
    sound.close();
    Threads.await(thread);
    if (link != null) {
      link.close();
    }
  }

  private static Lead eeg(String label) {
    return new Lead(label, Lead.MICROVOLTS, CytonWire.FULL_SCALE_UV, CytonWire.FULL_SCALE_COUNTS);
  }

  private CytonLink open(boolean differential) throws IOException {
    CytonLink opened =
        new CytonLink(address, differential, counts, clock, sound::position, meter::wanted);
    opened.open();
    link = opened;
    return opened;
  }

  private void deliver(
      CytonLink from, Frames frames, int bridged, BiConsumer<Long, Long> gap, Runnable tick) {
    CytonTimeline timeline =
        new CytonTimeline(
            (packet, missing, restarted) -> {
              if (restarted || missing > bridged) {
                gap.accept(frame, (long) missing);
              }
              // A restart to move the measuring current is no loss.
              counts.lost(packet.leadOff() == previousLeadOff ? missing : 0);
              pass(packet, missing, frames);
            });
    delivery.run(from.packets, timeline::accept, timeline::flush, tick);
  }

  private void pass(CytonPacket packet, int missing, Frames frames) {
    int[] now = packet.counts();
    int[] between = previous.clone();
    for (int n = 1; n <= missing; n++) {
      for (int channel = 0; channel < CytonWire.CHANNELS; channel++) {
        between[channel] =
            previous[channel]
                + (int) ((long) (now[channel] - previous[channel]) * n / (missing + 1));
      }
      frames.accept(between, true, packet.audioFrames());
    }
    frames.accept(now, false, packet.audioFrames());
    meter.accept(packet, missing);
    previous = now;
    previousLeadOff = packet.leadOff();
    frame += missing + 1;
  }
}
