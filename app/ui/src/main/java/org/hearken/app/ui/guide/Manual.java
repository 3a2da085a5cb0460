package org.hearken.app.ui.guide;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.hearken.stimulus.text.Messages;

/** The bundled pages and pictures. Nothing is ever fetched from elsewhere. */
final class Manual {
  private static final String FOLDER = "/org/hearken/docs/";

  private Manual() {}

  static Node read(String page) throws IOException {
    URL file =
        find(page).orElseThrow(() -> new FileNotFoundException(Messages.of("missing", page)));
    try (InputStream text = file.openStream()) {
      return Parser.builder()
          .extensions(List.of(TablesExtension.create()))
          .build()
          .parse(new String(text.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  static Optional<URL> find(String name) {
    return Optional.ofNullable(Manual.class.getResource(FOLDER + name));
  }
}
