package org.hearken.app.offline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Recording;
import org.hearken.analysis.interference.ChannelCheck;
import org.hearken.analysis.interference.Finding;
import org.hearken.analysis.spectrum.Spectrum;

/** The interference check of one of a recording's EEG channels. */
public record SignalCheck(String channel, List<Finding> findings, Spectrum spectrum) {
  /** Each holds a few megabytes, so a file with more channels is read more than once. */
  private static final int CHANNELS_AT_ONCE = 12;

  /** Every EEG channel, in file order. */
  public static List<SignalCheck> of(Recording recording) throws IOException {
    Map<Double, List<Integer>> byRate =
        new ChannelChoice(recording.channels())
            .everyEeg().stream()
                .collect(Collectors.groupingBy(i -> recording.channels().get(i).rateHz()));
    Map<Integer, SignalCheck> checked = new TreeMap<>();
    for (var alike : byRate.entrySet()) {
      Markers markers = Markers.of(recording, alike.getKey());
      List<Integer> all = alike.getValue();
      for (int from = 0; from < all.size(); from += CHANNELS_AT_ONCE) {
        checked.putAll(
            check(
                recording,
                all.subList(from, Math.min(all.size(), from + CHANNELS_AT_ONCE)),
                markers));
      }
    }
    return List.copyOf(checked.values());
  }

  private static Map<Integer, SignalCheck> check(
      Recording recording, List<Integer> indices, Markers markers) throws IOException {
    List<ChannelCheck> checks = new ArrayList<>();
    for (int index : indices) {
      Channel channel = recording.channels().get(index);
      ChannelCheck check =
          new ChannelCheck(channel.rateHz(), channel.minUv(), channel.maxUv(), markers.onsets());
      markers.gaps().forEach(gap -> check.gap(gap.fromSeconds(), gap.toSeconds()));
      checks.add(check);
    }
    recording.read(
        indices,
        (uv, count) -> {
          for (int c = 0; c < checks.size(); c++) {
            checks.get(c).accept(uv[c], count);
          }
        });
    Map<Integer, SignalCheck> checked = new HashMap<>();
    for (int c = 0; c < checks.size(); c++) {
      String label = recording.channels().get(indices.get(c)).label();
      checked.put(
          indices.get(c), new SignalCheck(label, checks.get(c).finish(), checks.get(c).spectrum()));
    }
    return checked;
  }
}
