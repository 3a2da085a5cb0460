package org.hearken.patients.access;

import java.nio.CharBuffer;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hearken.stimulus.text.Messages;

/** What may be a password: length counts, and there are no rules about kinds of character. */
final class Passwords {
  static final int MIN_LENGTH = 10;
  private static final int MIN_DIFFERENT = 5;
  private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}");
  private static final Pattern OBVIOUS =
      Pattern.compile(
          "(password|passwort|hearken|audiology|audiologist|administrator|admin|clinic|welcome"
              + "|letmein|changeme|iloveyou|qwerty)+");
  private static final List<String> SEQUENCES =
      List.of(
          "012345678901234567890",
          "098765432109876543210",
          "abcdefghijklmnopqrstuvwxyz",
          "qwertyuiopasdfghjklzxcvbnm",
          "1q2w3e4r5t6y7u8i9o0p");

  private Passwords() {}

  /** Why this operator cannot have this password, if there is a reason. */
  static Optional<String> objection(String operatorName, char[] password) {
    String text = plain(password).toLowerCase(Locale.ROOT);
    if (text.codePointCount(0, text.length()) < MIN_LENGTH) {
      return Optional.of(Messages.of("password.short", MIN_LENGTH));
    }
    String letters = letters(text);
    boolean guessable =
        text.codePoints().distinct().count() < MIN_DIFFERENT
            || SEQUENCES.stream().anyMatch(sequence -> sequence.contains(text))
            || OBVIOUS.matcher(letters).matches()
            || (!letters.isEmpty() && letters.equals(letters(Entry.nameKey(operatorName))));
    return guessable ? Optional.of(Messages.of("password.guessable")) : Optional.empty();
  }

  private static String letters(String text) {
    return NOT_LETTERS.matcher(text).replaceAll("");
  }

  /** Keyboards differ in how they compose an accented letter. */
  static String plain(char[] password) {
    return Normalizer.normalize(CharBuffer.wrap(password), Normalizer.Form.NFKC);
  }
}
