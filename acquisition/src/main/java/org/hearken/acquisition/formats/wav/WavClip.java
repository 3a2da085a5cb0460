package org.hearken.acquisition.formats.wav;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.formats.parsing.BinaryFile;

/** A short WAV file, read whole as one channel with full scale as 1. */
@SuppressWarnings("ArrayRecordComponent") // Handed on whole, and never compared.
public record WavClip(double[] samples, int rateHz) {
  private static final int MOST_FRAMES = 4_000_000;

  /** Of several channels the strongest is taken, since mixing them could cancel the sound. */
  public static WavClip read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new BadRecordingException(
          Files.exists(file) ? "it is not an ordinary file" : "no such file");
    }
    try (BinaryFile bytes = new BinaryFile(file)) {
      if (!WavSamples.begins(bytes.text(0, (int) Math.min(bytes.size(), 12)))) {
        throw new BadRecordingException("it is not a WAV file");
      }
      WavSamples wav = new WavSamples(bytes);
      if (wav.cutShort()) {
        throw new BadRecordingException("the file is cut short");
      }
      if (wav.frames() * wav.format().channels() > MOST_FRAMES) {
        throw new BadRecordingException(
            "it lasts %s s, which is too long".formatted(wav.frames() / wav.format().rateHz()));
      }
      double[] strongest = new double[0];
      for (int channel = 0; channel < wav.format().channels(); channel++) {
        double[] samples = new double[(int) wav.frames()];
        wav.read(channel, 0, samples, 1);
        if (!(energy(samples) <= energy(strongest))) {
          strongest = samples;
        }
      }
      return new WavClip(strongest, wav.format().rateHz());
    }
  }

  private static double energy(double[] samples) {
    return Arrays.stream(samples).map(v -> v * v).sum();
  }
}
