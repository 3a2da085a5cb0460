package org.hearken.app.exchange;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.acquisition.formats.edf.AnonymousBdf;
import org.hearken.app.recording.Mark;
import org.hearken.app.recording.OwnMarks;
import org.hearken.patients.backup.Progress;
import org.hearken.stimulus.text.Messages;

/** One recording in a BIDS data set: its EEG, and the three files that describe it. */
record BidsRun(Path folder, String name, String task, int mainsHz) {
  static ObjectNode eventColumns() {
    ObjectNode columns = BidsFiles.object();
    for (String column : List.of("trial_type", "sample")) {
      columns.putObject(column).put("Description", Messages.of("bids." + column));
    }
    return columns;
  }

  void write(Path source, Progress progress) throws IOException {
    List<Channel> channels;
    List<OwnMarks.Timed> marks;
    try (Recording recording = Recordings.open(source, ReadOptions.DEFAULT)) {
      channels = recording.channels();
      marks = OwnMarks.in(recording);
    }
    Set<String> kept = marks.stream().map(one -> one.event().label()).collect(Collectors.toSet());
    try (OutputStream out = Draft.open(file("eeg.bdf"), Files.size(source), progress)) {
      AnonymousBdf.copy(source, out, kept::contains);
    }
    sidecar(channels);
    channels(channels);
    events(marks, channels.get(0).rateHz());
  }

  private void sidecar(List<Channel> channels) throws IOException {
    BidsFiles.json(
        file("eeg.json"),
        BidsFiles.object()
            .put("TaskName", task)
            .put("TaskDescription", Messages.of("bids.task"))
            .put("SamplingFrequency", channels.get(0).rateHz())
            .put("PowerLineFrequency", mainsHz)
            .put("EEGReference", Messages.of("bids.reference"))
            .put("SoftwareFilters", BidsFiles.UNKNOWN)
            .put("EEGChannelCount", channels.stream().filter(BidsRun::isEeg).count())
            .put("RecordingType", "continuous"));
  }

  private void channels(List<Channel> channels) throws IOException {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("name", "type", "units"));
    for (Channel channel : channels) {
      String otherUnit = channel.label().equals("Loopback") ? "%" : BidsFiles.UNKNOWN;
      rows.add(
          isEeg(channel)
              ? List.of(channel.label(), "EEG", "µV")
              : List.of(channel.label(), "MISC", otherUnit));
    }
    BidsFiles.tsv(file("channels.tsv"), rows);
  }

  /** Where a run begins and ends is no event for the listener, and stays in the BDF+ file. */
  private void events(List<OwnMarks.Timed> marks, double rateHz) throws IOException {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("onset", "duration", "trial_type", "sample"));
    for (OwnMarks.Timed one : marks) {
      if (!(one.mark() instanceof Mark.Begin
          || one.mark() instanceof Mark.End
          || one.mark() instanceof Mark.ParadigmPart)) {
        double seconds = one.event().seconds();
        rows.add(
            List.of(
                seconds,
                one.event().durationSeconds(),
                one.event().label(),
                Math.round(seconds * rateHz)));
      }
    }
    BidsFiles.tsv(file("events.tsv"), rows);
  }

  private static boolean isEeg(Channel channel) {
    return channel.scale() == Channel.Scale.MICROVOLTS;
  }

  private Path file(String suffix) {
    return folder.resolve(name + "_" + suffix);
  }
}
