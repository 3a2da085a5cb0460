package org.hearken.acquisition.formats.wav;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.formats.parsing.BinaryFile;

/**
 * The samples of a WAV file, by position. The JDK's reader cannot seek, and refuses RF64 and files
 * whose writer never filled in their sizes.
 */
public final class WavSamples {
  private static final int BUFFER_BYTES = 1 << 18;

  /**
   * Doubles near this are 1 apart, so adding to its bits converts an integer. On Java 17 a cast
   * takes twice as long.
   */
  private static final double WHOLE = 0x1.8p52;

  private static final long WHOLE_BITS = Double.doubleToRawLongBits(WHOLE);

  private final BinaryFile file;
  private final WavFormat format;
  private final long firstByte;
  private final long frames;
  private final List<String> warnings = new ArrayList<>();
  private final ByteBuffer buffer;

  /** The buffer again if it holds 16-bit stereo, which decodes several times faster from here. */
  private final short[] words;

  private boolean cutShort;
  private long bufferedFrom;
  private int bufferedFrames;

  public static boolean begins(String start) {
    return start.matches("(?s)(RIFF|RIFX|RF64|BW64).{4}WAVE.*");
  }

  WavSamples(BinaryFile file) throws IOException {
    this.file = file;
    WavChunks chunks = WavChunks.of(file, warnings::add);
    format = chunks.format();
    firstByte = chunks.firstByte();
    frames = dataBytes(chunks) / format.frameBytes();
    if (frames == 0) {
      throw new BadRecordingException("the WAV file holds no samples");
    }
    buffer = ByteBuffer.allocateDirect(BUFFER_BYTES).order(chunks.order());
    words = new short[format.width() == 2 && format.channels() == 2 ? BUFFER_BYTES / 2 : 0];
  }

  private long dataBytes(WavChunks chunks) throws IOException {
    long held = file.size() - firstByte;
    long stated = chunks.statedBytes();
    if (stated == 0) {
      warnings.add("The WAV header gives no length; read to the end of the file.");
      return held;
    }
    if (stated > held) {
      cutShort = true;
      warnings.add("The file is shorter than its header says; read as far as it goes.");
      return held;
    }
    if (chunks.overlong(file)) {
      warnings.add("The file is longer than its header says; the rest was left out.");
    }
    return stated;
  }

  /** So many frames are read from the disk once, however many channels are taken from them. */
  int blockFrames() {
    return BUFFER_BYTES / format.frameBytes();
  }

  /** Fills {@code into} with one channel, times {@code fullScale}; gives the frames there were. */
  int read(int channel, long firstFrame, double[] into, double fullScale) throws IOException {
    int count = (int) Math.max(0, Math.min(into.length, frames - firstFrame));

    for (int done = 0; done < count; done += bufferedFrames) {
      load(firstFrame + done, Math.min(count - done, blockFrames()));
      if (words.length > 0) {
        decodeWords(channel, into, done, fullScale * 0x1p-15);
      } else {
        decode(channel, into, done, fullScale);
      }
    }
    return count;
  }

  /**
   * Fills {@code into} with the sums of one channel's next steps, as far as the file has whole
   * ones.
   */
  void sum(int channel, long firstFrame, StepSums into) throws IOException {
    int step = into.stepFrames();
    int steps = (int) Math.max(0, Math.min(into.room(), (frames - firstFrame) / step));
    if (words.length > 0 && steps * step <= blockFrames()) {
      load(firstFrame, steps * step);
      into.ofStereo(words, channel, steps);
    } else {
      read(channel, firstFrame, into.scratch(), 1);
      into.ofScratch(steps);
    }
  }

  /**
   * As {@link #read}, but each value is the mean of {@code group} frames. They must fit in one
   * block.
   */
  int readMeans(int channel, long firstFrame, int group, double[] into, double fullScale)
      throws IOException {
    if (group == 1) {
      return read(channel, firstFrame, into, fullScale);
    }
    int count = (int) Math.max(0, Math.min(into.length, (frames - firstFrame) / group));
    load(firstFrame, count * group);
    if (words.length > 0 && group == 3) {
      meansOfThreeWords(channel, into, count, fullScale * 0x1p-15 / 3);
    } else {
      for (int i = 0; i < count; i++) {
        into[i] = sumOf(channel, i * group, group) * fullScale / group;
      }
    }
    return count;
  }

  /** 44.1 and 48 kHz. A constant group saves a loop that costs more than its additions. */
  private void meansOfThreeWords(int channel, double[] into, int count, double perCount) {
    for (int i = 0; i < count; i++) {
      int at = 6 * i + channel;
      into[i] = whole(words[at] + words[at + 2] + words[at + 4]) * perCount;
    }
  }

  private double sumOf(int channel, int firstFrame, int count) {
    double sum = 0;
    for (int frame = firstFrame; frame < firstFrame + count; frame++) {
      sum += format.sample(buffer, frame * format.frameBytes() + channel * format.width());
    }
    return sum;
  }

  private static double whole(int counts) {
    return Double.longBitsToDouble(WHOLE_BITS + counts) - WHOLE;
  }

  private void load(long firstFrame, int length) throws IOException {
    if (bufferedFrom != firstFrame || bufferedFrames != length) {
      file.read(
          firstByte + firstFrame * format.frameBytes(),
          buffer.clear().limit(length * format.frameBytes()));
      if (words.length > 0) {
        buffer.rewind().asShortBuffer().get(words, 0, length * format.channels());
      }
      bufferedFrom = firstFrame;
      bufferedFrames = length;
    }
  }

  private void decodeWords(int channel, double[] into, int from, double perCount) {
    for (int i = 0; i < bufferedFrames; i++) {
      into[from + i] = whole(words[2 * i + channel]) * perCount;
    }
  }

  private void decode(int channel, double[] into, int from, double fullScale) {
    int frameBytes = format.frameBytes();
    for (int i = from, at = channel * format.width();
        i < from + bufferedFrames;
        i++, at += frameBytes) {
      into[i] = format.sample(buffer, at) * fullScale;
    }
  }

  WavFormat format() {
    return format;
  }

  boolean cutShort() {
    return cutShort;
  }

  long frames() {
    return frames;
  }

  List<String> warnings() {
    return warnings;
  }
}
