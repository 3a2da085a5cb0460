package org.hearken.installer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Unpacks what jSerialComm and JavaFX would otherwise copy, as they start, to a temporary or home
 * folder, which others may write to or which may forbid running code.
 */
final class NativeLibraries {
  private NativeLibraries() {}

  static void unpack(Path jar, Path app, Target target) throws IOException {
    String name = jar.getFileName().toString();
    if (name.startsWith("jSerialComm-")) {
      if (copy(jar, serialFolder(target) + "/[^/]+", app.resolve("lib")) == 0) {
        throw new IOException(name + " has no library in " + serialFolder(target));
      }
    } else if (name.startsWith("javafx-graphics-")) {
      // JavaFX looks beside its jar, or on Windows in ../bin.
      copy(jar, "[^/]+\\.(so|dylib|dll)", app.resolve(target == Target.WINDOWS ? "bin" : "lib"));
    }
  }

  private static String serialFolder(Target target) {
    String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
    return switch (target) {
      case LINUX -> "Linux/" + processor.replace("aarch64", "armv8_64");
      case WINDOWS -> "Windows/" + processor;
      case MAC -> "OSX/" + processor;
    };
  }

  private static int copy(Path jar, String pattern, Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      List<? extends ZipEntry> entries =
          zip.stream().filter(entry -> entry.getName().matches(pattern)).toList();
      for (ZipEntry entry : entries) {
        try (InputStream content = zip.getInputStream(entry)) {
          Files.copy(
              content,
              Files.createDirectories(folder).resolve(Path.of(entry.getName()).getFileName()));
        }
      }
      return entries.size();
    }
  }
}
