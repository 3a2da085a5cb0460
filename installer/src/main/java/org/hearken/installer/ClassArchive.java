package org.hearken.installer;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hearken.app.ConsoleLog;

/**
 * The AppCDS archive, from which the JVM maps classes that are already parsed and verified. It is
 * valid only for the jars' paths and times that it was made with, so the list of classes is
 * shipped, and the .deb makes the archive as it is installed.
 */
final class ClassArchive {
  private static final String LIST = "classes.txt";
  private static final String FIRST_LIST = "first-classes.txt";
  private static final String STARTED = "drawn SignInView";

  /** A real window's classes, which a rehearsal without a display does not load. */
  private static final Pattern NATIVE_WINDOW =
      Pattern.compile("com/sun/(glass/ui(/gtk|/win|/mac)?|prism/(es2|d3d))/[^/]+\\.class");

  private ClassArchive() {}

  /** Writes the list beside the application's jar, and into it the part that a start preloads. */
  static void list(Path runtime, Path jar, Path scratch) throws IOException {
    Path whole = Files.createDirectories(scratch).resolve(LIST);
    Tool.java(runtime, listing(whole, jar, Rehearsal.class, scratch));
    Path first = scratch.resolve(FIRST_LIST);
    List<?> start = listing(first, jar, FirstScreen.class, scratch.resolve("clinic"));
    Tool.javaUntil(STARTED, runtime, start);

    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      Files.writeString(
          zip.getPath(FIRST_LIST),
          shipped(first)
              .filter(line -> line.matches("[\\w/$]+"))
              .map(name -> name.replace('/', '.'))
              .collect(Collectors.joining("\n")));
    }
    // Preloading loads some more.
    Tool.javaUntil(STARTED, runtime, start);
    Files.write(
        jar.resolveSibling(LIST),
        Stream.of(shipped(first), shipped(whole), nativeWindow(jar).stream())
            .flatMap(lines -> lines)
            .distinct()
            .toList());
  }

  private static List<?> listing(Path loaded, Path jar, Class<?> main, Path folder) {
    List<String> classPath = new ArrayList<>(List.of(jar.toString()));
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(
            entry ->
                entry.contains("openjfx-monocle")
                    || Files.exists(Path.of(entry, "org/hearken/installer")))
        .forEach(classPath::add);
    return List.of(
        "-XX:DumpLoadedClassList=" + loaded,
        "-XX:TieredStopAtLevel=1",
        "-Dglass.platform=Monocle",
        "-Dmonocle.platform=Headless",
        "-Dheadless.geometry=1920x1080-32",
        "-Dprism.order=sw",
        "-Djava.awt.headless=true",
        "-Dhearken.trace=true",
        "-Djava.util.logging.config.class=" + ConsoleLog.class.getName(),
        "-cp",
        String.join(File.pathSeparator, classPath),
        main.getName(),
        folder);
  }

  private static Stream<String> shipped(Path loaded) throws IOException {
    // Later JDKs number the classes, and two lists' numbers would clash.
    return Files.readAllLines(loaded).stream()
        .filter(
            line ->
                !line.contains("/monocle/")
                    && !line.contains("org/hearken/installer/")
                    && !line.contains(" source: "))
        .map(line -> line.replaceFirst(" id: \\d+$", ""));
  }

  private static List<String> nativeWindow(Path jar) throws IOException {
    List<String> lines = new ArrayList<>();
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
    return lines;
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
