package org.hearken.app.cli.analyze;

import java.util.List;
import org.hearken.acquisition.files.Channel;
import org.hearken.app.offline.Contents;

/** One file as {@code hearken inspect} prints it. Its names are a public interface. */
record InspectionJson(
    String file,
    List<String> warnings,
    List<ChannelJson> channels,
    List<EventJson> events,
    List<FindingJson> interference) {
  /** Where {@code voltage} is false, {@code sdUv} is in the channel's own unit. */
  record ChannelJson(String label, double rateHz, long samples, double sdUv, boolean voltage) {}

  record EventJson(String label, double seconds, double durationSeconds) {}

  static InspectionJson of(String file, Contents contents, List<FindingJson> interference) {
    return new InspectionJson(
        file,
        contents.warnings(),
        contents.signals().stream().map(InspectionJson::channel).toList(),
        contents.events().stream()
            .map(event -> new EventJson(event.label(), event.seconds(), event.durationSeconds()))
            .toList(),
        interference);
  }

  private static ChannelJson channel(Contents.Signal signal) {
    Channel channel = signal.channel();
    return new ChannelJson(
        channel.label(),
        channel.rateHz(),
        signal.samples(),
        signal.sd(),
        channel.scale() != Channel.Scale.OTHER);
  }
}
