package org.hearken.app.ui.protocols;

import java.text.NumberFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hearken.app.protocol.ProtocolField;
import org.hearken.stimulus.text.Messages;
import org.hearken.stimulus.text.TypedNumber;

/** A field's value as it is shown, and what was typed as a value. */
final class FieldText {
  private FieldText() {}

  static String caption(ProtocolField field) {
    return Messages.of("field." + field);
  }

  static String shown(ProtocolField field, Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(item -> shown(field, item)).collect(Collectors.joining(", "));
    }
    if (value instanceof Number number) {
      NumberFormat format = NumberFormat.getInstance();
      format.setGroupingUsed(false);
      format.setMaximumFractionDigits(17);
      return format.format(number);
    }
    return field == ProtocolField.NAME || field == ProtocolField.SPEECH_SOUNDS
        ? value.toString()
        : Messages.of("option." + value);
  }

  /** Text that is not what the field takes stays text, for the protocol's check to refuse. */
  static Object parsed(ProtocolField field, String typed) {
    return switch (field) {
      case NAME -> typed.strip();
      case SPEECH_LEVELS ->
          Stream.of(typed.strip().split("[\\s,;]+")).map(FieldText::number).toList();
      default -> number(typed);
    };
  }

  private static Object number(String typed) {
    return TypedNumber.decimal(typed, -Double.MAX_VALUE, Double.MAX_VALUE)
        .<Object>map(number -> number)
        .orElse(typed);
  }
}
