package org.hearken.app.offline;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Channel;

/** Finds the channels that the user means. */
final class ChannelChoice {
  private static final String NOT_EEG =
      "(?i).*(e[ckom]g|aux|acc|gyr|resp|temp|spo2|pleth|audio|sound|stim|loop|photo|batt).*";

  private final List<Channel> channels;
  private final List<String> labels;

  ChannelChoice(List<Channel> channels) {
    this.channels = channels;
    labels = channels.stream().map(Channel::label).toList();
  }

  /** The vertex, or else the only EEG channel. */
  int standard() throws BadRecordingException {
    List<Integer> voltages =
        IntStream.range(0, labels.size())
            .filter(i -> channels.get(i).scale() != Channel.Scale.OTHER)
            .boxed()
            .toList();
    if (voltages.isEmpty()) {
      throw new BadRecordingException("no channel holds a voltage" + listing());
    }
    for (Predicate<String> rule :
        List.<Predicate<String>>of(
            label -> electrode(label).matches("cz|vertex"),
            label -> electrode(label).matches("(cz|vertex)[ :_-].*"),
            label -> !label.matches(NOT_EEG),
            label -> label.matches("(?i)eeg.*"))) {
      List<Integer> found = voltages.stream().filter(i -> rule.test(labels.get(i))).toList();
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    throw new BadRecordingException("choose the EEG with --channel" + listing());
  }

  /** By label, by electrode ("Cz" for "EEG Cz-Ref"), or by place in the file from 1. */
  List<Integer> named(List<String> names) throws BadRecordingException {
    List<Integer> chosen = new ArrayList<>();
    for (String name : names) {
      List<Integer> found = TypedLabels.find(name, labels);
      if (found.isEmpty()) {
        found = TypedLabels.where(labels, label -> electrode(label).equals(electrode(name)));
      }
      if (found.isEmpty()
          && name.matches("[1-9]\\d{0,3}")
          && Integer.parseInt(name) <= labels.size()) {
        found = List.of(Integer.parseInt(name) - 1);
      }
      if (found.isEmpty()) {
        throw new BadRecordingException("no channel \"" + name + "\"" + listing());
      }
      if (found.size() > 1) {
        throw new BadRecordingException(
            "several channels are \"%s\"; choose one by its place: %s"
                .formatted(name, TypedLabels.list(found.stream().map(i -> "" + (i + 1)).toList())));
      }
      if (channels.get(found.get(0)).scale() == Channel.Scale.OTHER) {
        throw new BadRecordingException("channel \"" + name + "\" is not an electrode's voltage");
      }
      chosen.add(found.get(0));
    }
    return chosen;
  }

  /** Every voltage that is not named as something else, or all the voltages if each one is. */
  List<Integer> everyEeg() {
    List<Integer> voltages =
        IntStream.range(0, labels.size())
            .filter(i -> channels.get(i).scale() != Channel.Scale.OTHER)
            .boxed()
            .toList();
    List<Integer> eeg = voltages.stream().filter(i -> !labels.get(i).matches(NOT_EEG)).toList();
    return eeg.isEmpty() ? voltages : eeg;
  }

  private static String electrode(String label) {
    return label.strip().toLowerCase(Locale.ROOT).replaceAll("^eeg[ ._-]+|-ref$|\\.+$", "");
  }

  private String listing() {
    return labels.isEmpty() ? "" : "; the channels are " + TypedLabels.list(labels);
  }
}
