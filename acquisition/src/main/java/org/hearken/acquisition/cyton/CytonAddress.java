package org.hearken.acquisition.cyton;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import org.hearken.acquisition.link.AddressOptions;
import org.jspecify.annotations.Nullable;

/**
 * Where a board is, from a URI such as {@code cyton:/dev/ttyUSB0?trigger=D11}.
 *
 * @param triggerPin null where there is no trigger, and the software times the sound
 * @param sound the sound output's name; empty for the system's default
 */
public record CytonAddress(String port, @Nullable String triggerPin, String sound) {
  /** Throws {@link IllegalArgumentException}, naming the part that is wrong. */
  public static CytonAddress parse(String text) {
    String[] parts = text.split("\\?", 2);
    if (!parts[0].matches("cyton:.+")) {
      throw AddressOptions.notAnAddress(" cyton:/dev/ttyUSB0 or cyton:COM3");
    }
    String pin = "D11";
    String sound = "";
    for (String option : parts.length == 1 ? new String[0] : parts[1].split("&", -1)) {
      String value = option.substring(option.indexOf('=') + 1);
      if (option.equals("trigger=none")) {
        pin = null;
      } else if (option.startsWith("trigger=") && CytonWire.PIN_AT.containsKey(value)) {
        pin = value;
      } else if (option.startsWith("sound=")) {
        sound = URLDecoder.decode(value, StandardCharsets.UTF_8);
      } else if (!option.isEmpty()) {
        throw new IllegalArgumentException(
            "unknown option \""
                + option
                + "\"; use sound=NAME, or trigger= with D11, D12, D13, D17, D18 or none");
      }
    }
    return new CytonAddress(parts[0].substring("cyton:".length()), pin, sound);
  }
}
