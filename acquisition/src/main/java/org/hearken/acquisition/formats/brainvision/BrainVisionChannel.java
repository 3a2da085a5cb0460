package org.hearken.acquisition.formats.brainvision;

import java.util.List;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.formats.parsing.ChannelUnit;
import org.hearken.acquisition.formats.parsing.HeaderNumber;

/**
 * A channel's line in a BrainVision header.
 *
 * @param resolution so many units to a count; NaN if unreadable
 */
record BrainVisionChannel(int index, String label, double resolution, String unit) {
  static BrainVisionChannel of(int index, String entry) {
    List<String> fields = BrainVisionEntries.fields(entry, 5);
    // A writer in a European locale puts a comma in the resolution, and so makes two fields of it.
    boolean split = fields.get(2).matches("-?\\d+") && fields.get(3).matches("\\d+([eE]-?\\d+)?");
    String resolution = split ? fields.get(2) + "." + fields.get(3) : fields.get(2);
    String unit = fields.get(split ? 4 : 3);
    // The format itself says what an empty field means.
    return new BrainVisionChannel(
        index,
        fields.get(0).isEmpty() ? Integer.toString(index + 1) : fields.get(0),
        resolution.isEmpty() ? 1 : HeaderNumber.parse(resolution),
        unit.isEmpty() ? "µV" : unit);
  }

  boolean calibrated() {
    return Math.abs(resolution) > 0;
  }

  /** Microvolts to a count. */
  double factor(ReadOptions options) {
    return resolution * ChannelUnit.of(unit, options).factor();
  }

  Channel channel(double rateHz, BrainVisionSamples samples, ReadOptions options) {
    double one = samples.lowest() * factor(options);
    double other = samples.highest() * factor(options);
    return new Channel(
        label,
        rateHz,
        Math.min(one, other),
        Math.max(one, other),
        ChannelUnit.of(unit, options).scale());
  }
}
