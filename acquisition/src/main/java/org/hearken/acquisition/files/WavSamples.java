package org.hearken.acquisition.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The samples of a WAV file, by position. The JDK's reader cannot seek, and refuses RF64 and files
 * whose writer never filled in their sizes.
 */
final class WavSamples {
  private static final int BUFFER_BYTES = 1 << 18;

  private final BinaryFile file;
  private final WavFormat format;
  private final long firstByte;
  private final long frames;
  private final List<String> warnings = new ArrayList<>();
  private final ByteBuffer buffer;
  private boolean cutShort;
  private long bufferedFrom;
  private int bufferedFrames;

  static boolean begins(String start) {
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
    buffer = ByteBuffer.allocate(BUFFER_BYTES).order(chunks.order());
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
    int frameBytes = format.frameBytes();
    for (int done = 0; done < count; done += bufferedFrames) {
      int length = Math.min(count - done, blockFrames());
      if (bufferedFrom != firstFrame + done || bufferedFrames != length) {
        file.read(
            firstByte + (firstFrame + done) * frameBytes, buffer.array(), length * frameBytes);
        bufferedFrom = firstFrame + done;
        bufferedFrames = length;
      }
      for (int i = 0, at = channel * format.width(); i < length; i++, at += frameBytes) {
        into[done + i] = format.sample(buffer, at) * fullScale;
      }
    }
    return count;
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
