package org.hearken.app.benchmark;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.hearken.app.ui.StartupTrace;

/** Starts {@link BareWindow} on the installed runtime, with the installed JavaFX. */
record Baseline(String java, String classPath, Path scratch) {
  static Baseline beside(Path installed, Path scratch) throws IOException {
    Path jar = scratch.resolve("bare.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Class<?> each : List.of(BareWindow.class, StartupTrace.class)) {
        out.putNextEntry(new JarEntry(each.getName().replace('.', '/') + ".class"));
        try (InputStream code = each.getResourceAsStream(each.getSimpleName() + ".class")) {
          code.transferTo(out);
        }
      }
    }
    StringJoiner classPath = new StringJoiner(File.pathSeparator).add(jar.toString());
    try (DirectoryStream<Path> javafx =
        Files.newDirectoryStream(installed.resolve("lib/app/lib"), "javafx-*.jar")) {
      javafx.forEach(each -> classPath.add(each.toString()));
    }
    return new Baseline(
        installed.resolve("lib/runtime/bin/java").toString(), classPath.toString(), scratch);
  }

  List<String> command(String... flags) {
    List<String> command = new ArrayList<>(List.of(java));
    command.addAll(List.of(flags));
    command.addAll(List.of("-cp", classPath, BareWindow.class.getName()));
    return command;
  }

  /** Makes a class archive, and gives the command that uses it. */
  List<String> archived(String name, String... dumpFlags) throws IOException, InterruptedException {
    String archive = "-XX:SharedArchiveFile=" + scratch.resolve(name + ".jsa");
    List<String> dump = new ArrayList<>(List.of(java, "-Xshare:dump", archive));
    dump.addAll(List.of(dumpFlags));
    if (new ProcessBuilder(dump).redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor()
        != 0) {
      throw new IOException("This failed: " + dump);
    }
    return command(archive);
  }
}
