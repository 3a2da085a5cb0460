package org.hearken.acquisition.formats;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.brainvision.BrainVisionFiles;
import org.hearken.acquisition.formats.brainvision.BrainVisionRecording;
import org.hearken.acquisition.formats.csv.TextRecordings;
import org.hearken.acquisition.formats.edf.EdfHeader;
import org.hearken.acquisition.formats.edf.EdfRecording;
import org.hearken.acquisition.formats.parsing.BinaryFile;
import org.hearken.acquisition.formats.parsing.TextLines;
import org.hearken.acquisition.formats.wav.WavRecording;
import org.hearken.acquisition.formats.wav.WavSamples;

/** Opens a recording by what it holds, whatever it is named. */
public final class Recordings {
  private Recordings() {}

  public static Recording open(Path file, ReadOptions options) throws IOException {
    if (!Files.exists(file)) {
      throw new BadRecordingException("no such file");
    }
    if (!Files.isRegularFile(file)) {
      throw new BadRecordingException(
          Files.isDirectory(file) ? "is a folder, not a recording" : "is not an ordinary file");
    }
    BinaryFile bytes = new BinaryFile(file);
    try {
      return recognise(file, bytes, options);
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw e;
    }
  }

  private static Recording recognise(Path file, BinaryFile bytes, ReadOptions options)
      throws IOException {
    String start = bytes.text(0, (int) Math.min(bytes.size(), 256));
    if (start.isEmpty()) {
      throw new BadRecordingException("the file is empty");
    }
    Optional<Path> header = BrainVisionFiles.header(file, start);
    if (header.isPresent()) {
      bytes.close();
      return new BrainVisionRecording(header.get(), options);
    }
    if (EdfHeader.begins(start)) {
      return new EdfRecording(bytes, options);
    }
    if (WavSamples.begins(start)) {
      return new WavRecording(bytes, options.fullScaleUv());
    }
    bytes.close();
    Optional<Charset> charset = TextLines.charset(start);
    if (charset.isEmpty()) {
      throw new BadRecordingException("not an EDF, BDF, BrainVision, WAV or CSV recording");
    }
    return TextRecordings.open(file, charset.get(), options);
  }
}
