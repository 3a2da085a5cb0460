package org.hearken.app.protocol;

import java.util.List;
import java.util.stream.Stream;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** What one field may hold. Values are those of JSON: text, numbers, booleans and lists. */
sealed interface Rule {
  boolean accepts(@Nullable Object value);

  /** Worded to follow "must be". */
  String allowed();

  /** Numbers between two limits, which are included. A step of 0 allows any fraction. */
  record Range(double lowest, double highest, int step) implements Rule {
    @Override
    public boolean accepts(@Nullable Object value) {
      return value instanceof Number number
          && number.doubleValue() >= lowest
          && number.doubleValue() <= highest
          && (step == 0 || number.doubleValue() % step == 0);
    }

    @Override
    public String allowed() {
      return Messages.of("rule.range", lowest, highest, step);
    }
  }

  /** A frequency that has a reference level. */
  record Frequency() implements Rule {
    @Override
    public boolean accepts(@Nullable Object value) {
      return value instanceof Number number
          && Coupler.FREQUENCIES_HZ.stream().anyMatch(hz -> hz == number.doubleValue());
    }

    @Override
    public String allowed() {
      return Messages.of("rule.choice", ProtocolCheck.list(Coupler.FREQUENCIES_HZ));
    }
  }

  /** One line of the user's own text. */
  record Name(int longest) implements Rule {
    @Override
    public boolean accepts(@Nullable Object value) {
      return value instanceof String text
          && !text.isBlank()
          && text.length() <= longest
          && text.chars().noneMatch(Character::isISOControl);
    }

    @Override
    public String allowed() {
      return Messages.of("rule.name", longest);
    }
  }

  record Choice(List<String> options) implements Rule {
    static Choice of(Enum<?>[] values) {
      return new Choice(Stream.of(values).map(Enum::name).toList());
    }

    @Override
    public boolean accepts(@Nullable Object value) {
      return value instanceof String text && options.contains(text);
    }

    @Override
    public String allowed() {
      return Messages.of(
          "rule.choice",
          ProtocolCheck.list(options.stream().map(name -> '"' + name + '"').toList()));
    }
  }

  record Flag() implements Rule {
    @Override
    public boolean accepts(@Nullable Object value) {
      return value instanceof Boolean;
    }

    @Override
    public String allowed() {
      return Messages.of("rule.flag");
    }
  }

  /** A list that is not empty and repeats nothing. */
  record Several(Rule each, int most) implements Rule {
    @Override
    public boolean accepts(@Nullable Object value) {
      return value instanceof List<?> list
          && !list.isEmpty()
          && list.size() <= most
          && list.stream().allMatch(each::accepts)
          && list.stream().map(Several::comparable).distinct().count() == list.size();
    }

    @Override
    public String allowed() {
      return Messages.of("rule.several", most, each.allowed());
    }

    /** 500 and 500.0 are the same. */
    private static Object comparable(Object value) {
      return value instanceof Number number ? number.doubleValue() : value.toString().strip();
    }
  }
}
