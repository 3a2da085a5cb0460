package org.hearken.acquisition.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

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
      return recognise(bytes);
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw e;
    }
  }

  private static Recording recognise(BinaryFile bytes) throws IOException {
    String start = bytes.text(0, (int) Math.min(bytes.size(), 256));
    if (start.isEmpty()) {
      throw new BadRecordingException("the file is empty");
    }
    if (EdfHeader.begins(start)) {
      return new EdfRecording(bytes);
    }
    throw new BadRecordingException("not an EDF or BDF recording");
  }
}
