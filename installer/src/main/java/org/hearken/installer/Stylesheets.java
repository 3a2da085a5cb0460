package org.hearken.installer;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import javafx.css.Stylesheet;

/** JavaFX prefers a binary stylesheet beside the text one, and reads it sooner. */
final class Stylesheets {
  private Stylesheets() {}

  static void compile(Path jar, Path scratch) throws IOException {
    Path text = scratch.resolve("sheet.css");
    Path binary = scratch.resolve("sheet.bss");
    try (FileSystem zip = FileSystems.newFileSystem(jar);
        Stream<Path> all = Files.walk(zip.getPath("/"))) {
      for (Path each : all.filter(file -> file.toString().endsWith(".css")).toList()) {
        Files.copy(each, text, StandardCopyOption.REPLACE_EXISTING);
        Stylesheet.convertToBinary(text.toFile(), binary.toFile());
        Files.move(binary, zip.getPath(each.toString().replaceFirst("css$", "bss")));
      }
    }
  }
}
