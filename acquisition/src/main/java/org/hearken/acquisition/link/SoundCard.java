package org.hearken.acquisition.link;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import org.hearken.acquisition.AudioSource;
import org.hearken.acquisition.SoundOutput;
import org.jspecify.annotations.Nullable;

/**
 * The PC's sound card. It is fed silence between sounds, because a Bluetooth loudspeaker that is
 * left to sleep cuts off the start of the next one.
 */
public final class SoundCard implements SoundOutput {
  private static final int RATE_HZ = 48_000;
  private static final int FRAME_BYTES = 4;
  private static final int BLOCK_FRAMES = RATE_HZ / 100;
  private static final int BUFFER_FRAMES = RATE_HZ / 8;
  private static final AudioFormat FORMAT = new AudioFormat(RATE_HZ, 16, 2, true, false);

  private final String name;
  private @Nullable Thread thread;
  private volatile long position;
  private volatile @Nullable String problem;
  private volatile boolean closed;

  /** An empty name means the system's default output. */
  public SoundCard(String name) {
    this.name = name;
  }

  public static List<String> outputs() {
    return mixers().map(Mixer.Info::getName).toList();
  }

  @Override
  public int rateHz() {
    return RATE_HZ;
  }

  @Override
  public void start(AudioSource audio) throws IOException {
    SourceDataLine line = open();
    thread = Threads.start("sound-card", () -> feed(line, audio));
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  @Override
  public void close() {
    closed = true;
    Threads.await(thread);
  }

  private static Stream<Mixer.Info> mixers() {
    DataLine.Info wanted = new DataLine.Info(SourceDataLine.class, FORMAT);
    return Arrays.stream(AudioSystem.getMixerInfo())
        .filter(info -> AudioSystem.getMixer(info).isLineSupported(wanted));
  }

  private SourceDataLine open() throws IOException {
    // No other output stands in for a named one: the calibration would not hold for it.
    Mixer.Info mixer =
        mixers()
            .filter(info -> name.isEmpty() || info.getName().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new IOException(
                        name.isEmpty()
                            ? "this computer has no sound output"
                            : "there is no sound output named \""
                                + name
                                + "\"; there are "
                                + outputs()));
    try {
      SourceDataLine line = AudioSystem.getSourceDataLine(FORMAT, mixer);
      line.open(FORMAT, BUFFER_FRAMES * FRAME_BYTES);
      line.start();
      return line;
    } catch (LineUnavailableException e) {
      throw new IOException(
          "the sound output \"" + mixer.getName() + "\" is in use or disconnected", e);
    }
  }

  private void feed(SourceDataLine first, AudioSource audio) {
    SourceDataLine line = first;
    while (!closed) {
      play(line, audio);
      line.close();
      problem = "the sound output was disconnected";
      while (!closed && problem != null) {
        LockSupport.parkNanos(500_000_000);
        try {
          line = open();
          problem = null;
        } catch (IOException e) {
          problem = e.getMessage();
        }
      }
    }
    line.close();
  }

  private void play(SourceDataLine line, AudioSource audio) {
    short[] stereo = new short[2 * BLOCK_FRAMES];
    ByteBuffer bytes =
        ByteBuffer.allocate(BLOCK_FRAMES * FRAME_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    long began = System.nanoTime();
    for (long written = BLOCK_FRAMES; !closed; written += BLOCK_FRAMES) {
      long given = audio.fill(stereo);
      bytes.asShortBuffer().put(stereo);
      if (line.write(bytes.array(), 0, bytes.capacity()) < bytes.capacity()) {
        return;
      }
      position = given - Math.max(0, line.getBufferSize() - line.available()) / FRAME_BYTES;
      // An output with no clock takes sound as fast as it comes. No real card is 0.1 % fast.
      long dueNanos = (long) (0.999e9 * (written - 2 * BUFFER_FRAMES) / RATE_HZ);
      LockSupport.parkNanos(dueNanos - (System.nanoTime() - began));
    }
  }
}
