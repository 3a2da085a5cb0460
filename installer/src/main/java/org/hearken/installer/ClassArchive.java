package org.hearken.installer;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The AppCDS archive, from which the JVM maps classes that are already parsed and verified. It is
 * valid only for the jars' paths and times that it was made with, so the list of classes is
 * shipped, and the .deb makes the archive as it is installed.
 */
final class ClassArchive {
  private static final String LIST = "classes.txt";

  /** A real window's classes, which a rehearsal without a display does not load. */
  private static final Pattern NATIVE_WINDOW =
      Pattern.compile("com/sun/(glass/ui/(gtk|win|mac)|prism/(es2|d3d))/[^/]+\\.class");

  private ClassArchive() {}

  /** Writes the list beside the application's jar. */
  static void list(Path runtime, Path jar, Path scratch) throws IOException {
    Path loaded = Files.createDirectories(scratch).resolve(LIST);
    List<String> classPath = new ArrayList<>(List.of(jar.toString()));
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(
            entry ->
                entry.contains("openjfx-monocle")
                    || Files.exists(Path.of(entry, "org/hearken/installer")))
        .forEach(classPath::add);
    Tool.java(
        runtime,
        List.of(
            "-XX:DumpLoadedClassList=" + loaded,
            "-XX:TieredStopAtLevel=1",
            "-Dglass.platform=Monocle",
            "-Dmonocle.platform=Headless",
            "-Dheadless.geometry=1920x1080-32",
            "-Dprism.order=sw",
            "-Djava.awt.headless=true",
            "-cp",
            String.join(File.pathSeparator, classPath),
            Rehearsal.class.getName(),
            scratch));
    List<String> lines = new ArrayList<>(Files.readAllLines(loaded));
    lines.removeIf(line -> line.contains("/monocle/") || line.contains("org/hearken/installer/"));
    try (DirectoryStream<Path> graphics =
        Files.newDirectoryStream(jar.resolveSibling("lib"), "javafx-graphics-*.jar")) {
      for (Path each : graphics) {
        try (ZipFile zip = new ZipFile(each.toFile())) {
          zip.stream()
              .map(ZipEntry::getName)
              .filter(NATIVE_WINDOW.asMatchPredicate())
              .forEach(name -> lines.add(name.replace(".class", "")));
        }
      }
    }
    Files.write(jar.resolveSibling(LIST), lines);
  }

  /** Makes the runtime's default archive, of the JDK's classes alone or of Hearken's too. */
  static void dump(Path runtime, Path app, boolean withHearken) throws IOException {
    List<Object> options =
        new ArrayList<>(List.of("-Xshare:dump", "-XX:SharedClassListFile=" + app.resolve(LIST)));
    if (withHearken) {
      options.addAll(List.of("-cp", app.resolve("hearken.jar")));
    }
    Tool.java(runtime, options);
  }
}
