package org.hearken.acquisition.devices;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hearken.acquisition.link.SerialLine;
import org.jspecify.annotations.Nullable;

/**
 * One thing that Add device asks for.
 *
 * @param id the control's id
 * @param key the key of its caption. {@code KEY.needed} refuses a value. A choice's options are
 *     worded by {@code KEY.OPTION} or else {@code KEY.any}, and explained by the same with {@code
 *     .use}. A list of what was found is headed by {@code KEY.found}, and is {@code KEY.none} if
 *     empty
 * @param initial null where the operator must choose
 * @param search finds further options. It is called in the background, once the field is shown
 */
public record AddressField(
    String id,
    String key,
    Input input,
    @Nullable String initial,
    List<String> options,
    Callable<List<Found>> search) {
  public static final AddressField HOST = of("device-host", "host", Input.HOST, "");
  public static final AddressField FILE = of("device-file", "file", Input.FILE, "");
  public static final AddressField SERIAL_PORT =
      listed(
          "serial-port",
          "serialPort",
          () ->
              SerialLine.list().stream()
                  .map(one -> new Found(one.path(), one.description()))
                  .toList());

  /** How a value is entered and checked. */
  public enum Input {
    HOST,
    PORT,
    FILE,
    /** Typed, or picked from what the search finds. */
    LISTED,
    CHOICE,
    /** "true" or "false". */
    TICK
  }

  /** A port, an output or a stream that is there now. */
  public record Found(String value, String description) {}

  public static AddressField port(String id, String key, int usual) {
    return of(id, key, Input.PORT, Integer.toString(usual));
  }

  public static AddressField tick(String id, String key) {
    return of(id, key, Input.TICK, "false");
  }

  public static AddressField listed(String id, String key, Callable<List<Found>> search) {
    return new AddressField(id, key, Input.LISTED, "", List.of(), search);
  }

  public static AddressField choice(String id, String key, String initial, String... options) {
    return new AddressField(id, key, Input.CHOICE, initial, List.of(options), List::of);
  }

  private static AddressField of(String id, String key, Input input, String initial) {
    return new AddressField(id, key, input, initial, List.of(), List::of);
  }

  /** The value as it goes into an address, or empty if it will not do. */
  public Optional<String> check(@Nullable String entered) {
    Optional<String> text = Optional.ofNullable(entered).map(String::strip);
    return switch (input) {
      case HOST -> text.filter(host -> host.matches("[A-Za-z0-9]([A-Za-z0-9.-]*[A-Za-z0-9])?"));
      case PORT ->
          text.filter(port -> port.matches("\\d{1,5}"))
              .map(Integer::valueOf)
              .filter(port -> port >= 1 && port <= 65_535)
              .map(String::valueOf);
      case FILE -> text.filter(path -> !path.isEmpty());
      // A question mark would begin the address's options.
      case LISTED -> text.filter(name -> !name.isEmpty() && !name.contains("?"));
      case CHOICE, TICK -> Optional.ofNullable(entered);
    };
  }
}
