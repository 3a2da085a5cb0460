package org.hearken.installer;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;

/** The Java runtime that is shipped. */
final class JavaRuntime {
  /**
   * All of Java SE, which is little more than Hearken and its libraries name, and the providers
   * that are found only as services, so that no tool would see them missing.
   */
  private static final List<String> MODULES =
      List.of(
          "java.se",
          "jdk.accessibility", // screen readers
          "jdk.charsets", // patient lists in older code pages
          "jdk.crypto.ec", // TLS to the server
          "jdk.crypto.mscapi", // Windows's certificates
          "jdk.localedata",
          "jdk.management",
          "jdk.naming.dns",
          "jdk.net", // H2
          "jdk.random",
          "jdk.security.auth", // Kerberos, for PostgreSQL
          "jdk.security.jgss",
          "jdk.unsupported", // JavaFX
          "jdk.zipfs");

  /**
   * The optimising compiler waits for more calls than usual. On two cores it would otherwise take
   * the processor from the start, to speed up code that only the start runs.
   */
  private static final List<String> OPTIONS =
      List.of(
          "-XX:Tier4InvocationThreshold=100000",
          "-XX:Tier4MinInvocationThreshold=20000",
          "-XX:Tier4CompileThreshold=150000",
          "-XX:Tier4BackEdgeThreshold=400000");

  private JavaRuntime() {}

  static void link(Path runtime) throws IOException {
    // Some belong to one system, and later JDKs have merged others into java.base.
    List<String> present =
        MODULES.stream().filter(name -> ModuleFinder.ofSystem().find(name).isPresent()).toList();
    // Not compressed: the package is, and unpacking classes would slow every start.
    Tool.ofJdk(
        "jlink",
        List.of(
            "--add-modules",
            String.join(",", present),
            "--add-options=" + String.join(" ", OPTIONS),
            "--strip-debug",
            "--no-header-files",
            "--no-man-pages",
            "--output",
            runtime));
  }
}
