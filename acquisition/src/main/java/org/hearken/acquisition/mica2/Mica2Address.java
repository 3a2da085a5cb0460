package org.hearken.acquisition.mica2;

import java.util.Arrays;
import java.util.List;
import org.hearken.acquisition.link.AddressOptions;

/**
 * An address such as {@code mica2:/dev/ttyUSB0?channels=6}.
 *
 * @param channels each mote's, which its packets do not tell
 * @param motes the ids to record; if empty, those that are heard at the start
 */
public record Mica2Address(String port, int channels, List<Integer> motes) {
  public static final int MOST_CHANNELS = 6;
  public static final int MOST_MOTES = 16;

  /** Throws {@link IllegalArgumentException}, naming the part that is wrong. */
  public static Mica2Address parse(String text) {
    AddressOptions options =
        AddressOptions.parse(text, "mica2:PORT?channels=6", "channels", "motes");
    String ids = options.values().get("motes");
    List<Integer> motes =
        ids == null
            ? List.of()
            : Arrays.stream(ids.split(",", -1))
                .map(id -> AddressOptions.number("mote", id, 0, 65_535))
                .distinct()
                .toList();
    if (motes.size() > MOST_MOTES) {
      throw new IllegalArgumentException("at most " + MOST_MOTES + " motes can be recorded");
    }
    String channels = options.values().getOrDefault("channels", "6");
    return new Mica2Address(
        options.target(), AddressOptions.number("channels", channels, 1, MOST_CHANNELS), motes);
  }

  public int rateHz() {
    return MotePacket.READINGS_PER_SECOND / channels;
  }
}
