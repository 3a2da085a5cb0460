package org.hearken.installer;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * A signed jar is checked anew at every start, which takes a quarter of a second, and its classes
 * cannot be archived. Only a JCE provider on Oracle's Java needs the signature, and none is used.
 */
final class Signatures {
  private Signatures() {}

  /** Leaves a jar that has none as it is. */
  static void remove(Path jar) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      List<Path> signatures;
      try (Stream<Path> all = Files.walk(zip.getPath("/"), 2)) {
        signatures =
            all.filter(each -> each.toString().matches("/META-INF/.+\\.(SF|DSA|RSA|EC)")).toList();
      }
      for (Path each : signatures) {
        Files.delete(each);
      }
      if (!signatures.isEmpty()) {
        removeDigests(zip.getPath(JarFile.MANIFEST_NAME));
      }
    }
  }

  private static void removeDigests(Path file) throws IOException {
    Manifest manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(file)));
    manifest.getEntries().clear();
    try (OutputStream out = Files.newOutputStream(file)) {
      manifest.write(out);
    }
  }
}
