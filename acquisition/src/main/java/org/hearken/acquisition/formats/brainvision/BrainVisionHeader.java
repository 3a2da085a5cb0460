package org.hearken.acquisition.formats.brainvision;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Question;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.formats.parsing.HeaderNumber;
import org.hearken.acquisition.formats.parsing.Limit;

/** The settings in a .vhdr or .ahdr file. */
final class BrainVisionHeader {
  private static final Set<String> SECTIONS =
      Set.of("commoninfos", "binaryinfos", "asciiinfos", "channelinfos");

  private final Map<String, String> settings = new HashMap<>();

  BrainVisionHeader(Path file) throws IOException {
    Limit.HEADER_BYTES.check(Files.size(file));
    BrainVisionEntries.read(
        file,
        (section, key, value) -> {
          if (SECTIONS.contains(section)) {
            settings.putIfAbsent(key, value);
          }
        });
    if (settings.isEmpty()) {
      throw new BadRecordingException("the BrainVision header holds no settings");
    }
  }

  /** Empty if it is not set. */
  String text(String key) {
    return settings.getOrDefault(BrainVisionEntries.plain(key), "");
  }

  boolean is(String key, String value) {
    return text(key).equalsIgnoreCase(value);
  }

  /** 0 if it is not set. */
  long count(String key) throws BadRecordingException {
    return text(key).isEmpty() ? 0 : HeaderNumber.count(text(key), key);
  }

  /**
   * Whether a setting has the first of its two values. None is assumed: a wrong one reads as noise.
   */
  boolean either(String key, String first, String second) throws BadRecordingException {
    if (!is(key, first) && !is(key, second)) {
      throw unusable(key, first + " or " + second);
    }
    return is(key, first);
  }

  BadRecordingException unusable(String key, String wanted) {
    return new BadRecordingException(
        "the header's %s is %s; it must be %s"
            .formatted(
                key, text(key).isEmpty() ? "missing" : HeaderNumber.quoted(text(key)), wanted));
  }

  boolean vectorized() throws BadRecordingException {
    return either("DataOrientation", "VECTORIZED", "MULTIPLEXED");
  }

  double rateHz(ReadOptions options, Consumer<String> warnings) throws BadRecordingException {
    if (!text("DataType").isEmpty() && !is("DataType", "TIMEDOMAIN")) {
      throw unusable("DataType", "TIMEDOMAIN");
    }
    double microseconds = HeaderNumber.parse(text("SamplingInterval"));
    if (microseconds > 0 && microseconds < 1e12) {
      double hz = 1e6 / microseconds;
      Limit.RATE_HZ.check((long) hz);
      return HeaderNumber.rate(hz);
    }
    Double given = options.rateHz();
    if (given == null) {
      throw new BadRecordingException(
          Question.RATE,
          "the header has no usable SamplingInterval; give the sampling rate with --rate");
    }
    warnings.accept("The header gives no sampling rate; the one given was used.");
    return given;
  }

  List<BrainVisionChannel> channels(Consumer<String> warnings) throws BadRecordingException {
    long count = count("NumberOfChannels");
    Limit.CHANNELS.check(count);
    if (count == 0) {
      throw unusable("NumberOfChannels", "1 or more");
    }
    if (!text("Ch" + (count + 1)).isEmpty()) {
      warnings.accept(
          "The header describes more than its " + count + " channels; only those were read.");
    }
    List<BrainVisionChannel> channels = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String entry = settings.get("ch" + (i + 1));
      if (entry == null) {
        throw new BadRecordingException(
            "the header gives %s channels but does not describe channel %s"
                .formatted(count, i + 1));
      }
      channels.add(BrainVisionChannel.of(i, entry));
    }
    return channels;
  }
}
