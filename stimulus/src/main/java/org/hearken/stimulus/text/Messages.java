package org.hearken.stimulus.text;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * All of Hearken's words. A class gets them from the {@code messages.properties} of its own
 * package, or of the nearest package above it that has the key. This lives in the lowest module
 * that speaks to a user, so that all the others can share it.
 *
 * <p>Every entry is a {@link MessageFormat} pattern, so its apostrophes are typographic or doubled.
 * Numbers follow the computer's locale, unless the file fixes one with the key {@code locale}.
 */
@ApiStatus.Internal
public final class Messages {
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
  private static final Map<String, Optional<ResourceBundle>> BUNDLES = new ConcurrentHashMap<>();

  private Messages() {}

  /** In the calling class's words. */
  public static String of(String key, @Nullable Object... values) {
    return ofPackage(STACK.getCallerClass(), key, values);
  }

  /** The same, with numbers in this locale. */
  public static String in(Locale locale, String key, @Nullable Object... values) {
    return new MessageFormat(bundle(STACK.getCallerClass(), key).getString(key), locale)
        .format(values);
  }

  /** In the words of another class's package. */
  public static String ofPackage(Class<?> member, String key, @Nullable Object... values) {
    ResourceBundle bundle = bundle(member, key);
    Locale locale =
        bundle.containsKey("locale")
            ? Locale.forLanguageTag(bundle.getString("locale"))
            : Locale.getDefault(Locale.Category.FORMAT);
    return new MessageFormat(bundle.getString(key), locale).format(values);
  }

  /** Whether a class's package has these words. */
  public static boolean has(Class<?> member, String key) {
    return find(member, key).isPresent();
  }

  private static ResourceBundle bundle(Class<?> member, String key) {
    return find(member, key)
        .orElseThrow(
            () -> new MissingResourceException("No words for " + key, member.getName(), key));
  }

  private static Optional<ResourceBundle> find(Class<?> member, String key) {
    for (String name = member.getPackageName();
        name.contains(".");
        name = name.substring(0, name.lastIndexOf('.'))) {
      Optional<ResourceBundle> found =
          BUNDLES.computeIfAbsent(name, Messages::load).filter(one -> one.containsKey(key));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static Optional<ResourceBundle> load(String packageName) {
    try {
      return Optional.of(ResourceBundle.getBundle(packageName + ".messages"));
    } catch (MissingResourceException none) {
      return Optional.empty();
    }
  }
}
