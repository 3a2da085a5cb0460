package org.hearken.acquisition.formats.brainvision;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.formats.parsing.BinaryFile;
import org.hearken.acquisition.formats.parsing.Blocks;
import org.hearken.acquisition.formats.parsing.HeaderNumber;
import org.hearken.acquisition.formats.parsing.LooseText;

/** BrainVision samples stored as text: a line for each instant, or for each channel. */
final class BrainVisionText implements BrainVisionSamples {
  private static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";

  private final BinaryFile file;
  private final List<BrainVisionChannel> described;
  private final boolean vectorized;
  private final long skipColumns;
  private final long start;
  private final boolean commaSeparates;
  private final List<Long> channelStarts = new ArrayList<>();
  private final int stored;
  private long frames;

  BrainVisionText(
      BinaryFile file,
      BrainVisionHeader header,
      List<BrainVisionChannel> described,
      int stored,
      Consumer<String> warnings)
      throws IOException {
    this.file = file;
    this.described = described;
    this.stored = stored;
    vectorized = header.vectorized();
    skipColumns = header.count("SkipColumns");
    BrainVisionCursor top =
        new BrainVisionCursor(file, peek(0).startsWith(UTF_8_MARK) ? 3 : 0, false);
    for (long i = header.count("SkipLines"); i > 0 && top.position() < file.size(); i--) {
      top.skipLine();
    }
    start = top.position();
    commaSeparates = !header.is("DecimalSymbol", ",") && commaSeparates(peek(start));
    BrainVisionCursor cursor = new BrainVisionCursor(file, start, commaSeparates);
    if (vectorized) {
      surveyChannels(cursor);
    } else {
      surveyFrames(cursor, warnings);
    }
  }

  private String peek(long position) throws IOException {
    return file.text(position, (int) Math.min(4096, file.size() - position));
  }

  /**
   * Between numbers that spaces already part, a comma is a decimal mark, whatever the header says.
   */
  private static boolean commaSeparates(String text) {
    String line = text.strip().lines().findFirst().orElse("").strip();
    return Pattern.compile("\\d\\.\\d|,\\s").matcher(line).find()
        || !Pattern.compile("\\d[\\s;]+[-+\\d]").matcher(line).find();
  }

  private void surveyFrames(BrainVisionCursor cursor, Consumer<String> warnings)
      throws IOException {
    while (cursor.seekWord()) {
      skipColumns(cursor, "");
      long count = countValues(cursor);
      if (count == stored) {
        frames++;
      } else if (count < stored && !cursor.seekWord()) {
        warnings.accept("The data file's last line is cut short; left out.");
      } else {
        throw new BadRecordingException(
            "row %s of the data has %s values for %s channels"
                .formatted(frames + 1, count, stored));
      }
    }
  }

  private void surveyChannels(BrainVisionCursor cursor) throws IOException {
    while (cursor.seekWord()) {
      int row = channelStarts.size();
      if (row == stored) {
        throw new BadRecordingException("the data has more rows than its " + stored + " channels");
      }
      skipColumns(cursor, row < described.size() ? described.get(row).label() : "");
      long position = cursor.position();
      long count = countValues(cursor);
      frames = row == 0 ? count : frames;
      if (count == frames) {
        channelStarts.add(position);
      } else if (count > frames || cursor.seekWord()) {
        throw new BadRecordingException(
            "row %s of the data has %s values, and the first %s".formatted(row + 1, count, frames));
      }
    }
  }

  /** A skipped column that holds the channel's label may be several words. */
  private void skipColumns(BrainVisionCursor cursor, String label) throws IOException {
    List<String> words = List.of(label.split(" +", -1));
    long left = skipColumns;
    for (long i = 0; i < left; i++) {
      String word = LooseText.decode(cursor.word());
      if (word.isEmpty()) {
        return;
      }
      left += i == 0 && word.equals(words.get(0)) ? words.size() - 1 : 0;
    }
  }

  private long countValues(BrainVisionCursor cursor) throws IOException {
    long count = 0;
    for (String word = cursor.word(); !word.isEmpty(); word = cursor.word()) {
      if (!Double.isNaN(HeaderNumber.parse(word)) || word.matches("(?i)[+-]?(nan|inf(inity)?)")) {
        count++;
      } else if (cursor.position() < file.size()) {
        throw new BadRecordingException(
            "the data file has " + HeaderNumber.quoted(word) + " where a number should be");
      }
    }
    return count;
  }

  @Override
  public long frames() {
    return frames;
  }

  @Override
  public int wholeChannels() {
    return vectorized ? channelStarts.size() : stored;
  }

  @Override
  public void read(int[] channels, double[] factors, Blocks blocks) throws IOException {
    if (vectorized) {
      readRows(channels, factors, blocks);
    } else {
      readColumns(channels, factors, blocks);
    }
  }

  private void readRows(int[] channels, double[] factors, Blocks blocks) throws IOException {
    List<BrainVisionCursor> rows =
        Arrays.stream(channels)
            .mapToObj(c -> new BrainVisionCursor(file, channelStarts.get(c), commaSeparates))
            .toList();
    for (long frame = 0; frame < frames; frame++) {
      for (int c = 0; c < channels.length; c++) {
        blocks.put(c, 0, HeaderNumber.parse(rows.get(c).word()) * factors[c]);
      }
      blocks.advance(1);
    }
  }

  private void readColumns(int[] channels, double[] factors, Blocks blocks) throws IOException {
    BrainVisionCursor cursor = new BrainVisionCursor(file, start, commaSeparates);
    String[] words = new String[stored];
    for (long frame = 0; frame < frames && cursor.seekWord(); frame++) {
      skipColumns(cursor, "");
      for (int i = 0; i < stored; i++) {
        words[i] = cursor.word();
      }
      for (int c = 0; c < channels.length; c++) {
        blocks.put(c, 0, HeaderNumber.parse(words[channels[c]]) * factors[c]);
      }
      blocks.advance(1);
    }
  }
}
