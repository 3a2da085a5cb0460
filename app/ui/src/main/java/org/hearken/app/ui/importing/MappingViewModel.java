package org.hearken.app.ui.importing;

import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.hearken.acquisition.files.Channel;
import org.hearken.analysis.AgeGroup;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.importing.Mapping;
import org.hearken.app.importing.SourceFile;
import org.hearken.app.offline.Contents;
import org.hearken.app.offline.Montage;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;
import org.hearken.stimulus.text.TypedNumber;
import org.jspecify.annotations.Nullable;

/** What the operator has said so far about a file's channels and events. */
final class MappingViewModel {
  private static final double LONGEST_LATENCY_MS = 2000;

  enum Role {
    ACTIVE,
    REFERENCE,
    UNUSED
  }

  record ChannelRow(int place, Contents.Signal signal, Role role) {}

  record EventRow(String label, int count, @Nullable Stimulus stimulus) {}

  final ObservableList<ChannelRow> channels = FXCollections.observableArrayList();
  final ObservableList<EventRow> events = FXCollections.observableArrayList();
  final StimulusDraft draft = new StimulusDraft();
  final BooleanProperty invert = new SimpleBooleanProperty();
  final StringProperty latencyMs = new SimpleStringProperty("0");
  final StringProperty start = new SimpleStringProperty("");
  final ObjectProperty<AgeGroup> age = new SimpleObjectProperty<>();
  final ObjectProperty<PatientState> state = new SimpleObjectProperty<>(PatientState.AWAKE);

  MappingViewModel(Patient patient) {
    start.subscribe(
        typed ->
            TypedTime.time(typed)
                .map(LocalDateTime::toLocalDate)
                .filter(day -> !day.isBefore(patient.birthDate()))
                .ifPresent(day -> age.set(Clinic.ageGroup(patient, day))));
  }

  void onChange(Runnable action) {
    Stream.<Observable>of(channels, events, invert, latencyMs, start, age, state)
        .forEach(part -> part.addListener(unused -> action.run()));
  }

  /** When the file is read again with an answer, what was mapped stays. */
  void offer(SourceFile source) {
    int vertex = Montage.vertex(source.channels()).orElse(-1);
    boolean again = channels.size() == source.signals().size();
    channels.setAll(
        IntStream.range(0, source.signals().size())
            .mapToObj(
                i ->
                    new ChannelRow(
                        i,
                        source.signals().get(i),
                        again ? channels.get(i).role() : i == vertex ? Role.ACTIVE : Role.UNUSED))
            .toList());
    Map<String, Stimulus> stimuli = stimuli();
    events.setAll(
        source.events().entrySet().stream()
            .map(
                event ->
                    new EventRow(event.getKey(), event.getValue(), stimuli.get(event.getKey())))
            .toList());
    if (start.get().isBlank()) {
      source.start().map(TypedTime::of).ifPresent(start::set);
    }
  }

  void use(List<ChannelRow> chosen, Role role) {
    Set<ChannelRow> rows = Set.copyOf(chosen);
    channels.setAll(
        channels.stream()
            .map(row -> rows.contains(row) ? new ChannelRow(row.place(), row.signal(), role) : row)
            .toList());
  }

  void assignDraft(List<EventRow> chosen) {
    draft.stimulus().ifPresent(stimulus -> assign(chosen, stimulus));
  }

  void assign(List<EventRow> chosen, @Nullable Stimulus stimulus) {
    Set<EventRow> rows = Set.copyOf(chosen);
    events.setAll(
        events.stream()
            .map(row -> rows.contains(row) ? new EventRow(row.label(), row.count(), stimulus) : row)
            .toList());
  }

  /** Empty until it is whole; {@code missing} is then told the next thing to do. */
  Optional<Mapping> mapping(Consumer<String> missing) {
    Optional<Double> latency =
        TypedNumber.measured(latencyMs.get(), -LONGEST_LATENCY_MS, LONGEST_LATENCY_MS);
    Optional<LocalDateTime> began = TypedTime.time(start.get());
    if (events.isEmpty()) {
      missing.accept(Messages.of("noEvents"));
    } else if (places(Role.ACTIVE).isEmpty()) {
      missing.accept(Messages.of("needActive"));
    } else if (channels.stream()
        .anyMatch(
            row ->
                row.role() != Role.UNUSED
                    && row.signal().channel().scale() == Channel.Scale.OTHER)) {
      missing.accept(Messages.of("needVoltage"));
    } else if (stimuli().isEmpty()) {
      missing.accept(Messages.of("needStimulus"));
    } else if (latency.isEmpty()) {
      missing.accept(Messages.of("needLatency", LONGEST_LATENCY_MS));
    } else if (began.isEmpty()) {
      missing.accept(Messages.of("needStart"));
    } else {
      return Optional.of(
          new Mapping(
              new Montage(places(Role.ACTIVE), places(Role.REFERENCE), invert.get()),
              stimuli(),
              latency.get(),
              began.get(),
              Objects.requireNonNullElse(age.get(), AgeGroup.INFANT),
              state.get()));
    }
    return Optional.empty();
  }

  private List<Integer> places(Role role) {
    return channels.stream().filter(row -> row.role() == role).map(ChannelRow::place).toList();
  }

  private Map<String, Stimulus> stimuli() {
    Map<String, Stimulus> stimuli = new LinkedHashMap<>();
    for (EventRow row : events) {
      if (row.stimulus() != null) {
        stimuli.put(row.label(), row.stimulus());
      }
    }
    return stimuli;
  }
}
