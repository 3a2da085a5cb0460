package org.hearken.patients;

import com.anyascii.AnyAscii;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Whether two entries may be one person, allowing for the slips made at a front desk. */
final class Likeness {
  /** What a newborn is entered as until they have a name. */
  private static final Set<String> UNNAMED =
      Stream.of("", "baby", "baby boy", "baby girl", "boy", "girl", "infant", "newborn")
          .map(Likeness::sound)
          .collect(Collectors.toUnmodifiableSet());

  private Likeness() {}

  /** The date, and the date with its day and month swapped. */
  static List<LocalDate> birthDates(LocalDate born) {
    int day = born.getDayOfMonth();
    return day > 12 || day == born.getMonthValue()
        ? List.of(born)
        : List.of(born, LocalDate.of(born.getYear(), day, born.getMonthValue()));
  }

  /** Twins, who share a family name but not a given one, are not alike. */
  static boolean ofNames(Patient a, Patient b) {
    boolean unnamed =
        UNNAMED.contains(sound(a.givenName())) || UNNAMED.contains(sound(b.givenName()));
    String whole = sound(a.familyName() + a.givenName());
    return (alike(a.familyName(), b.familyName())
            && (unnamed || alike(a.givenName(), b.givenName())))
        || (alike(a.familyName(), b.givenName()) && alike(a.givenName(), b.familyName()))
        || whole.equals(sound(b.familyName() + b.givenName()))
        || whole.equals(sound(b.givenName() + b.familyName()));
  }

  /** Stricter than for duplicates: a slip is worth a question, and a twin must raise one. */
  static boolean named(Patient patient, String text) {
    List<String> words = parts(text.replaceAll("[,^_.;/]", " "));
    List<String> family = parts(patient.familyName());
    List<String> given = parts(patient.givenName());
    if (!words.containsAll(family)) {
      return sound(text).equals(sound(patient.familyName() + patient.givenName()))
          || sound(text).equals(sound(patient.givenName() + patient.familyName()));
    }
    return family.containsAll(words) || (!given.isEmpty() && words.contains(given.get(0)));
  }

  private static boolean alike(String a, String b) {
    String first = sound(a);
    String second = sound(b);
    if (first.isEmpty() || second.isEmpty()) {
      return false;
    }
    int length = Math.max(first.length(), second.length());
    int slips = LevenshteinDistance.getDefaultInstance().apply(first, second);
    // Two neighbours typed in the wrong order count as two slips, but leave the same letters.
    return slips <= length / 4
        || (slips == 2
            && length > 3
            && Arrays.equals(first.chars().sorted().toArray(), second.chars().sorted().toArray()))
        || parts(a).containsAll(parts(b))
        || parts(b).containsAll(parts(a))
        || ((withoutVowels(a) || withoutVowels(b)) && consonants(first).equals(consonants(second)));
  }

  private static List<String> parts(String name) {
    return Arrays.stream(name.split("[\\s-]+", -1))
        .map(Likeness::sound)
        .filter(part -> !part.isEmpty())
        .toList();
  }

  private static boolean withoutVowels(String name) {
    return name.codePoints()
        .mapToObj(Character.UnicodeScript::of)
        .anyMatch(
            script ->
                script == Character.UnicodeScript.ARABIC
                    || script == Character.UnicodeScript.HEBREW);
  }

  private static String consonants(String sound) {
    return sound.replaceAll("[aeiouv]", "");
  }

  /** In Latin letters, with the spellings on which transliterations differ made the same. */
  private static String sound(String name) {
    return AnyAscii.transliterate(name)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z0-9]", "")
        .replace("x", "ks")
        .replace("ph", "f")
        .replaceAll("sch", "sh")
        .replaceAll("[kc]h", "h")
        .replaceAll("[cq]", "k")
        .replaceAll("[yj]", "i")
        .replace('w', 'v')
        .replaceAll("([aou])e", "$1")
        .replaceAll("o[ui]", "u")
        .replaceAll("(.)\\1+", "$1");
  }
}
