package org.hearken.patients;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.hearken.stimulus.text.Messages;
import org.postgresql.Driver;

/** How a PostgreSQL server is reached. The URL is stored and shown, so it may hold no secret. */
public record ServerLogin(String url, String user, String password) {
  public ServerLogin {
    url = url.strip();
    user = user.strip();
    if (holdsSecret(url)) {
      throw new RecordsException(Messages.of("server.passwordInUrl"));
    }
    if (!url.startsWith("jdbc:postgresql://") || Driver.parseURL(url, null) == null) {
      throw new RecordsException(Messages.of("server.url"));
    }
    if (user.isEmpty()) {
      throw new RecordsException(Messages.of("server.user"));
    }
  }

  /** The host and database, for messages. */
  String place() {
    return url.replaceAll("^jdbc:postgresql://|\\?.*", "");
  }

  private static boolean holdsSecret(String url) {
    try {
      String plain = URLDecoder.decode(url, StandardCharsets.UTF_8).toLowerCase(Locale.ROOT);
      return plain.matches("(?s).*(password|pwd)\\s*=.*|[^?]*@.*");
    } catch (IllegalArgumentException e) {
      throw new RecordsException(
          Messages.of("server.url"), new IOException(e.getClass().getName()));
    }
  }

  @Override
  public String toString() {
    return url;
  }
}
