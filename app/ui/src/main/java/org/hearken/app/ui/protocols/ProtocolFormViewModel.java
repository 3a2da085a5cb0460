package org.hearken.app.ui.protocols;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.DetectorKind;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.protocol.ProtocolDraft;
import org.hearken.app.protocol.ProtocolField;
import org.hearken.app.protocol.ProtocolLibrary;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** A protocol while it is being edited. It is checked at every change. */
final class ProtocolFormViewModel {
  /** Null for a new protocol. */
  final ProtocolLibrary.@Nullable Entry replaces;

  final ObjectProperty<ProtocolDraft> draft;
  final MessageProperty message = new MessageProperty();

  private final ProtocolDraft original;
  private final List<String> sounds;

  ProtocolFormViewModel(
      ProtocolDraft original, ProtocolLibrary.@Nullable Entry replaces, List<String> sounds) {
    this.original = original;
    this.replaces = replaces;
    this.sounds = sounds;
    draft = new SimpleObjectProperty<>(original);
  }

  /** What a field is chosen from; empty for one that is typed. */
  List<?> options(ProtocolField field) {
    return switch (field) {
      case FREQUENCIES, SEARCH_FREQUENCIES -> Coupler.FREQUENCIES_HZ;
      case AGE -> names(AgeGroup.values());
      case DETECTOR -> names(DetectorKind.values());
      case SEARCH -> names(SearchKind.values());
      case STEP -> List.of(5, 10);
      case NOISE_WEIGHTING, CONFIRM -> List.of(false, true);
      // An imported protocol may name a sound that this clinic has yet to import.
      case SPEECH_SOUNDS ->
          Stream.concat(sounds.stream(), ((List<?>) original.value(field)).stream())
              .distinct()
              .toList();
      default -> List.of();
    };
  }

  void set(ProtocolField field, Object value) {
    // The form shows every field, so none may follow another unseen.
    Map<ProtocolField, Object> values = new HashMap<>(draft.get().values());
    values.put(field, value);
    draft.set(new ProtocolDraft(values));
    message.clear();
  }

  void type(ProtocolField field, String text) {
    set(field, FieldText.parsed(field, text));
  }

  void tick(ProtocolField field, Object option, boolean ticked) {
    List<?> before = (List<?>) draft.get().value(field);
    set(
        field,
        options(field).stream()
            .filter(one -> one.equals(option) ? ticked : before.contains(one))
            .toList());
  }

  boolean wrong(ProtocolField field) {
    return draft.get().problems().containsKey(field);
  }

  boolean changed() {
    return !draft.get().equals(original);
  }

  /** The protocol; or empty, with the first problem in the message. */
  Optional<Protocol> protocol() {
    if (explain()) {
      return Optional.empty();
    }
    return Optional.of(draft.get().protocol());
  }

  /** Says what the first wrong field may hold, if there is one. */
  boolean explain() {
    Map<ProtocolField, String> problems = draft.get().problems();
    problems.entrySet().stream()
        .findFirst()
        .ifPresent(
            first ->
                message.error(
                    Messages.of(
                        "mustBe",
                        FieldText.caption(first.getKey()),
                        first.getValue(),
                        problems.size() - 1)));
    return !problems.isEmpty();
  }

  private static List<String> names(Enum<?>[] values) {
    return Stream.of(values).map(Enum::name).toList();
  }
}
