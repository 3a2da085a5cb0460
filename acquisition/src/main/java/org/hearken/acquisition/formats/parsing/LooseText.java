package org.hearken.acquisition.formats.parsing;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Text whose file does not name its encoding. */
public final class LooseText {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private LooseText() {}

  /** Takes one character a byte, and reads those bytes as UTF-8 or, failing that, as Western. */
  public static String decode(String raw) {
    for (int i = 0; i < raw.length(); i++) {
      if (raw.charAt(i) >= 0x80) {
        byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
        try {
          return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
          return new String(bytes, WESTERN);
        }
      }
    }
    return raw;
  }
}
