package org.hearken.acquisition.link;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A device address taken apart: {@code scheme:target?name=value&name=value}. */
public record AddressOptions(String target, Map<String, String> values) {
  /**
   * Throws {@link IllegalArgumentException}, naming the part that is wrong.
   *
   * @param form an example, which begins with the scheme
   */
  public static AddressOptions parse(String text, String form, String... names) {
    String scheme = form.substring(0, form.indexOf(':') + 1);
    String[] parts = text.split("\\?", 2);
    if (!parts[0].startsWith(scheme) || parts[0].substring(scheme.length()).isBlank()) {
      throw notAnAddress(form);
    }
    Map<String, String> values = new HashMap<>();
    for (String option : parts.length == 1 ? new String[0] : parts[1].split("&", -1)) {
      String[] pair = option.split("=", 2);
      if (pair.length == 2 && List.of(names).contains(pair[0])) {
        values.put(pair[0], pair[1]);
      } else if (!option.isEmpty()) {
        throw new IllegalArgumentException(
            "unknown option \"" + option + "\"; use " + String.join("= or ", names) + "=");
      }
    }
    return new AddressOptions(parts[0].substring(scheme.length()), Map.copyOf(values));
  }

  /** One of these words, of which the first is the default. */
  public String choice(String name, String... words) {
    String word = values.getOrDefault(name, words[0]);
    if (!List.of(words).contains(word)) {
      throw new IllegalArgumentException(
          name + " must be " + String.join(" or ", words) + ", not \"" + word + "\"");
    }
    return word;
  }

  public static int number(String what, String text, int lowest, int highest) {
    int number = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
    if (number < lowest || number > highest) {
      throw new IllegalArgumentException(
          what + " \"" + text + "\" is not from " + lowest + " to " + highest);
    }
    return number;
  }

  /** An address such as {@code scheme://HOST:PORT}, which may leave out the port. */
  public static URI withHost(String text, String scheme, String form) {
    try {
      URI uri = new URI(text);
      if (!scheme.equals(uri.getScheme()) || uri.getHost() == null) {
        throw notAnAddress(form);
      }
      return uri;
    } catch (URISyntaxException e) {
      throw notAnAddress(form);
    }
  }

  public static int port(URI uri, int usual) {
    return uri.getPort() < 0 ? usual : number("port", String.valueOf(uri.getPort()), 1, 65_535);
  }

  public static IllegalArgumentException notAnAddress(String form) {
    return new IllegalArgumentException("not a device address; write it as " + form);
  }
}
