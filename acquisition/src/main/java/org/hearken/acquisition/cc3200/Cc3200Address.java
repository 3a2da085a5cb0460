package org.hearken.acquisition.cc3200;

import java.net.URI;
import org.hearken.acquisition.Wiring;
import org.hearken.acquisition.link.AddressOptions;

/**
 * Where a unit is, from a URI such as {@code cc3200://192.168.1.20:5050?listen=5001}.
 *
 * @param listenPort our own port; 0 for any
 * @param swapped whether the EEG is on channel 2 and the loop-back on channel 1
 */
public record Cc3200Address(String host, int port, int listenPort, Wiring wiring, boolean swapped) {
  private static final String FORM = "cc3200://HOST:5050?listen=5001&wiring=loopback";
  static final String BOARD_CLOCK = "clock=board";
  static final String ONLY_RECORD =
      BOARD_CLOCK + " is for a simulated board, and only the command \"hearken record\" takes it";

  /** As written, since another name could lead to a real unit, which would not wait. */
  private static final String LOOPBACK = "(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]";

  /** Throws {@link IllegalArgumentException}, naming the part that is wrong. */
  public static Cc3200Address parse(String text) {
    return parse(text, false);
  }

  /** As {@link #parse}, but takes {@code clock=board}, and only a loopback host. */
  static Cc3200Address parseBoardClocked(String text) {
    Cc3200Address address = parse(text, true);
    if (!address.host().matches(LOOPBACK)) {
      throw new IllegalArgumentException(
          BOARD_CLOCK + " is only for a loopback host, such as 127.0.0.1, not " + address.host());
    }
    return address;
  }

  private static Cc3200Address parse(String text, boolean takesBoardClock) {
    URI uri = AddressOptions.withHost(text, "cc3200", FORM);
    int listen = 5001;
    boolean swapped = false;
    Wiring wiring = Wiring.LOOPBACK;
    for (String option : uri.getQuery() == null ? new String[0] : uri.getQuery().split("&", -1)) {
      if (option.startsWith("listen=")) {
        listen = AddressOptions.number("port", option.substring("listen=".length()), 0, 65_535);
      } else if (option.equals("swap=true") || option.equals("swap=false")) {
        swapped = option.endsWith("true");
      } else if (option.equals("wiring=marker")) {
        wiring = Wiring.MARKER;
      } else if (option.equals(BOARD_CLOCK)) {
        if (!takesBoardClock) {
          throw new IllegalArgumentException(ONLY_RECORD);
        }
      } else if (!option.equals("wiring=loopback") && !option.isEmpty()) {
        throw new IllegalArgumentException(
            "unknown option \""
                + option
                + "\"; use listen=PORT, wiring=loopback, wiring=marker or swap=true"
                + (option.startsWith("clock") ? ", or with record " + BOARD_CLOCK : ""));
      }
    }

    return new Cc3200Address(
        uri.getHost(), AddressOptions.port(uri, 5050), listen, wiring, swapped);
  }
}
