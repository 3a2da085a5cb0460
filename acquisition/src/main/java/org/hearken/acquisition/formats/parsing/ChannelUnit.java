package org.hearken.acquisition.formats.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.VoltageUnit;

/** What a channel's stated unit makes of its numbers: multiply them by {@code factor}. */
public record ChannelUnit(Channel.Scale scale, double factor) {
  private static final Pattern NO_VOLTAGE =
      Pattern.compile(
          "(?i)%|(deg(rees?)?|\\P{ASCII}{1,2})? ?[cfk]|deg.*|celsius|bpm|[km]?hz|mmhg|cmh2o|m?bar"
              + "|[kh]?pa|[mu\\P{ASCII}]?(s|g|l|m|mho)|[km]?ohms?|[fp]?t|db.*|bool(ean)?|aru|.+/.+"
              + "|n|sec|min|rad|lux|cm");

  public static ChannelUnit of(String stated, ReadOptions options) {
    Optional<VoltageUnit> known = VoltageUnit.named(stated);
    if (known.isEmpty()
        && !stated.equalsIgnoreCase("n/a")
        && NO_VOLTAGE.matcher(stated).matches()) {
      return new ChannelUnit(Channel.Scale.OTHER, 1);
    }
    return known
        .or(() -> Optional.ofNullable(options.unit()))
        .map(unit -> new ChannelUnit(Channel.Scale.MICROVOLTS, unit.microvolts()))
        .orElse(new ChannelUnit(Channel.Scale.UNSTATED, 1));
  }

  /**
   * One warning for all the channels whose unit is still to be asked for; none if there are none.
   */
  public static List<String> warnings(List<Channel> channels) {
    List<String> labels =
        channels.stream()
            .filter(channel -> channel.scale() == Channel.Scale.UNSTATED)
            .map(Channel::label)
            .toList();
    List<String> warnings = new ArrayList<>();
    ChannelNames.warn(
        warnings::add,
        "No known unit is given for %s, whose numbers may not be microvolts.",
        labels);
    return warnings;
  }
}
