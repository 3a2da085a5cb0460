package org.hearken.acquisition.esp32;

import java.net.URI;
import org.hearken.acquisition.link.AddressOptions;

/**
 * An address such as {@code esp32://192.168.4.1:3333}.
 *
 * @param host the only sender that is accepted
 * @param port our own
 */
public record Esp32Address(String host, int port, Esp32Wire wire) {
  public static final int USUAL_PORT = 3333;

  private static final String FORM = "esp32://HOST:3333";

  /** Throws {@link IllegalArgumentException}, naming the part that is wrong. */
  public static Esp32Address parse(String text) {
    AddressOptions options = AddressOptions.parse(text, FORM, "coding", "endian");
    URI uri = AddressOptions.withHost("esp32:" + options.target(), "esp32", FORM);
    return new Esp32Address(
        uri.getHost(),
        AddressOptions.port(uri, USUAL_PORT),
        new Esp32Wire(
            options.choice("coding", "offset", "signed").equals("offset"),
            options.choice("endian", "little", "big").equals("little")));
  }

  public String uri() {
    String options =
        (wire.offsetBinary() ? "" : "&coding=signed") + (wire.littleEndian() ? "" : "&endian=big");
    return "esp32://" + host + ":" + port + options.replaceFirst("&", "?");
  }
}
