package org.hearken.acquisition.madeup;

import java.util.Arrays;
import java.util.function.Consumer;
import org.hearken.acquisition.AudioSource;
import org.hearken.acquisition.Capabilities;
import org.hearken.acquisition.Device;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.acquisition.FrameSink;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.Montage;
import org.hearken.acquisition.SampleBlock;
import org.hearken.acquisition.SampleSink;
import org.hearken.acquisition.Wiring;
import org.hearken.acquisition.link.LinkCounts;
import org.hearken.acquisition.link.Pace;
import org.hearken.acquisition.link.Threads;
import org.hearken.acquisition.simulation.ArtificialPatient;
import org.hearken.acquisition.simulation.Subject;

/** A unit with no link: an artificial patient hears its sound, which returns a packet later. */
final class MadeUpDevice implements Device {
  private static final int RATE_HZ = 16_000;
  private static final int FRAMES = 256;
  private static final double SPEED = 20;

  private final DeviceProfile profile;
  private final Subject patient = new ArtificialPatient(10, 1);
  private final LinkCounts counts = new LinkCounts((double) RATE_HZ / FRAMES);
  private Thread thread;
  private volatile boolean closed;

  MadeUpDevice(DeviceProfile profile) {
    this.profile = profile;
  }

  @Override
  public Capabilities capabilities() {
    return new Capabilities(
        true, Capabilities.Timing.LOOPBACK, false, 0, 100, profile.uvPerCount());
  }

  @Override
  public int rateHz() {
    return RATE_HZ;
  }

  @Override
  public Montage montage() {
    return profile.montage(RATE_HZ);
  }

  @Override
  public Wiring wiring() {
    return Wiring.LOOPBACK;
  }

  @Override
  public int packetFrames() {
    return FRAMES;
  }

  @Override
  public void measuredDelay(long frames) {}

  @Override
  public LinkHealth health() {
    return counts.health(false, (double) RATE_HZ / FRAMES);
  }

  @Override
  public void listen(FrameSink sink) {
    sink.begin(montage());
    stream(
        AudioSource.silence(),
        block -> sink.accept(new int[][] {block.eeg(), block.loopback()}, FRAMES));
  }

  @Override
  public void start(AudioSource audio, SampleSink sink) {
    stream(
        audio,
        block -> {
          sink.accept(block);
          sink.tick();
        });
  }

  @Override
  public void close() {
    closed = true;
    Threads.await(thread);
  }

  private void stream(AudioSource audio, Consumer<SampleBlock> sink) {
    thread =
        Threads.start(
            "madeup-samples",
            () -> {
              Pace pace = new Pace(SPEED * RATE_HZ / FRAMES);
              short[] stereo = new short[2 * FRAMES];
              long sent = 0;
              for (long packet = 0; !closed; packet++) {
                pace.await(packet);
                SampleBlock block = hear(stereo, sent);
                sent = audio.fill(stereo);
                counts.packet();
                sink.accept(block);
              }
            });
  }

  private SampleBlock hear(short[] stereo, long sent) {
    short[] left = new short[FRAMES];
    short[] right = new short[FRAMES];
    int[] returned = new int[FRAMES];
    for (int i = 0; i < FRAMES; i++) {
      left[i] = stereo[2 * i];
      right[i] = stereo[2 * i + 1];
      returned[i] = (int) Math.round(profile.loopbackGain() * (left[i] + right[i]));
    }
    double[] eegUv = new double[FRAMES];
    patient.listen(left, right, FRAMES, eegUv);
    int[] eeg =
        Arrays.stream(eegUv).mapToInt(uv -> (int) Math.round(uv / profile.uvPerCount())).toArray();
    return new SampleBlock(eeg, returned, false, sent);
  }
}
