package org.hearken.installer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The third-party notices: each library's licence from its POM, and the notices in its jar. */
record Notices(Path repository, Path licenceTexts) {
  private static final Pattern NOTICE =
      Pattern.compile("(?i)(.*/)?[^/]*(licen[cs]e|notice|copying)[^/.]*(\\.(txt|md))?");
  private static final String HEADING =
      """
      Third-party notices

      Hearken is shipped with a Java runtime built from OpenJDK (GPL 2 with the Classpath Exception,
      https://openjdk.org; its notices are in the runtime's "legal" folder) and with the libraries below.
      Each is a jar in the "lib" folder beside this file, where it may be replaced. They are unchanged,
      except that Bouncy Castle's signature is removed. Their sources are at the sites given.
      """;

  /** Refuses a library that names no licence. */
  String of(List<Path> jars) throws IOException {
    StringBuilder all = new StringBuilder(HEADING);
    Map<String, Set<String>> texts = new LinkedHashMap<>();
    for (Path jar : jars.stream().sorted(Comparator.comparing(Path::getFileName)).toList()) {
      Pom pom = Pom.in(repository, Objects.requireNonNull(jar.getParent()));
      List<String> licences = pom.licences();
      if (licences.isEmpty()) {
        throw new IOException(jar + " names no licence in its POM, so it cannot be shipped");
      }
      all.append('\n').append(jar.getFileName()).append("  ").append(pom.site()).append('\n');
      licences.forEach(licence -> all.append("    ").append(licence).append('\n'));
      collect(jar, texts);
    }
    try (Stream<Path> standard = Files.list(licenceTexts)) {
      for (Path file : standard.sorted().toList()) {
        add(texts, Files.readString(file), file.getFileName().toString());
      }
    }
    texts.forEach(
        (text, sources) ->
            all.append("\n\n")
                .append("=".repeat(80))
                .append('\n')
                .append(String.join("\n", sources))
                .append("\n\n")
                .append(text));
    return all.append('\n').toString();
  }

  private static void collect(Path jar, Map<String, Set<String>> texts) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry :
          zip.stream().filter(one -> NOTICE.matcher(one.getName()).matches()).toList()) {
        try (InputStream content = zip.getInputStream(entry)) {
          add(
              texts,
              new String(content.readAllBytes(), StandardCharsets.UTF_8),
              jar.getFileName() + ": " + entry.getName());
        }
      }
    }
  }

  /** A text that several libraries share is given once. */
  private static void add(Map<String, Set<String>> texts, String text, String source) {
    texts.computeIfAbsent(text.replace("\r", "").strip(), unused -> new TreeSet<>()).add(source);
  }
}
