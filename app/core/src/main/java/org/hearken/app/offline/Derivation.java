package org.hearken.app.offline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Question;
import org.hearken.analysis.SweepStream;

/** One signal from a recording's channels: the mean of some, less the mean of others. */
record Derivation(List<Integer> indices, List<Channel> channels, List<Double> weights) {
  static Derivation of(List<Channel> all, AnalysisRequest request) throws BadRecordingException {
    ChannelChoice choice = new ChannelChoice(all);
    List<Integer> active =
        request.channels().isEmpty()
            ? List.of(choice.standard())
            : choice.named(request.channels());
    return of(all, new Montage(active, choice.named(request.references()), request.invert()));
  }

  static Derivation of(List<Channel> all, Montage montage) throws BadRecordingException {
    List<Integer> active = montage.active();
    List<Integer> reference = montage.reference();
    double sign = montage.invert() ? -1 : 1;
    Map<Integer, Double> weights = new LinkedHashMap<>();
    active.forEach(i -> weights.merge(i, sign / active.size(), Double::sum));
    reference.forEach(i -> weights.merge(i, -sign / reference.size(), Double::sum));
    if (weights.values().stream().allMatch(weight -> Math.abs(weight) < 1e-9)) {
      throw new BadRecordingException("the channel and its reference are the same");
    }
    List<Channel> channels = weights.keySet().stream().map(all::get).toList();
    for (Channel channel : channels) {
      if (channel.scale() == Channel.Scale.UNSTATED) {
        throw new BadRecordingException(
            Question.UNIT,
            "channel \""
                + channel.label()
                + "\" names no known unit; give it with --unit (nV, uV, mV or V)");
      }
    }
    if (channels.stream().map(Channel::rateHz).distinct().count() > 1) {
      throw new BadRecordingException("the channels differ in rate: " + rates(channels));
    }
    if (channels.get(0).rateHz() < SweepStream.LOWEST_RATE_HZ) {
      throw new BadRecordingException("sampled too slowly to analyse: " + rates(channels));
    }
    return new Derivation(List.copyOf(weights.keySet()), channels, List.copyOf(weights.values()));
  }

  private static String rates(List<Channel> channels) {
    return TypedLabels.list(
        channels.stream()
            .map(c -> String.format(Locale.ROOT, "%s at %.1f Hz", c.label(), c.rateHz()))
            .toList());
  }

  double rateHz() {
    return channels.get(0).rateHz();
  }

  /** The signal's rails. Those of a mixture say nothing of its parts, and are left infinite. */
  double lowRailUv() {
    return channels.size() == 1
        ? weights.get(0) * channels.get(0).minUv()
        : Double.NEGATIVE_INFINITY;
  }

  double highRailUv() {
    return channels.size() == 1
        ? weights.get(0) * channels.get(0).maxUv()
        : Double.POSITIVE_INFINITY;
  }

  /** Mixes a block into its first row, and gives that. */
  double[] mix(double[][] uv, int count) {
    double[] mixed = uv[0];
    if (uv.length == 1 && weights.get(0) == 1) {
      return mixed;
    }
    for (int c = 0; c < uv.length; c++) {
      double weight = weights.get(c);
      for (int i = 0; i < count; i++) {
        mixed[i] = (c == 0 ? 0 : mixed[i]) + weight * uv[c][i];
      }
    }
    return mixed;
  }
}
