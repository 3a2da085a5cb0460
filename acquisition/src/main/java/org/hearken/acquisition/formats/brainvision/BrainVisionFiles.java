package org.hearken.acquisition.formats.brainvision;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.formats.edf.EdfHeader;
import org.hearken.acquisition.formats.parsing.TextLines;

/**
 * Finds the three files of a BrainVision recording from any one of them. Only the header's own
 * folder is looked in, whatever path the header gives.
 */
public final class BrainVisionFiles {
  static final List<String> DATA = List.of("eeg", "dat", "seg");
  static final List<String> MARKERS = List.of("vmrk", "amrk");
  private static final List<String> HEADERS = List.of("vhdr", "ahdr");

  private BrainVisionFiles() {}

  /** The header of the recording that a file, which begins so, belongs to. */
  public static Optional<Path> header(Path file, String start) throws IOException {
    String extension = extension(name(file));
    if (titled(start, "Header") || (HEADERS.contains(extension) && readable(file))) {
      return Optional.of(file);
    }
    boolean part =
        titled(start, "Marker") || MARKERS.contains(extension) || DATA.contains(extension);
    String base = base(name(file));
    Optional<Path> namesake = part ? sibling(file, base, HEADERS) : exactly(file, base + ".vhdr");
    if (namesake.isPresent() && claims(namesake.get(), file)) {
      return namesake;
    }
    if (!part) {
      return Optional.empty();
    }
    for (Path other : beside(file, name -> HEADERS.contains(extension(name)))) {
      if (claims(other, file)) {
        return Optional.of(other);
      }
    }
    // A damaged header claims nothing, and opening it will say what is wrong with it.
    if (namesake.isPresent() && !readable(namesake.get())) {
      return namesake;
    }
    if (titled(start, "Marker")
        || (extension.equals("eeg")
            && !EdfHeader.begins(start)
            && TextLines.charset(start).isEmpty())) {
      throw new BadRecordingException(
          "no BrainVision header (.vhdr) in its folder names this file");
    }
    return Optional.empty();
  }

  /** A V-Amp stores one channel more than it declares. */
  static boolean vAmp(Path header) {
    return extension(name(header)).equals("ahdr");
  }

  private static boolean titled(String start, String kind) {
    return start
        .replace("\0", "")
        .matches("(?is).{0,8}Brain ?Vision[^\\r\\n]{0,40}" + kind + " File.*");
  }

  private static boolean readable(Path header) {
    try {
      return !new BrainVisionHeader(header).text("DataFile").isEmpty();
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean claims(Path header, Path file) throws IOException {
    if (!readable(header)) {
      return false;
    }
    BrainVisionHeader settings = new BrainVisionHeader(header);
    for (Optional<Path> part :
        List.of(
            find(header, settings.text("DataFile"), DATA, ignored -> {}),
            find(header, settings.text("MarkerFile"), MARKERS, ignored -> {}))) {
      if (part.isPresent() && Files.isSameFile(part.get(), file)) {
        return true;
      }
    }
    return false;
  }

  /** The file that a header names or, where the set has been renamed, the header's namesake. */
  static Optional<Path> find(
      Path header, String stated, List<String> extensions, Consumer<String> warnings)
      throws IOException {
    String base = base(name(header));
    String name =
        stated
            .substring(Math.max(stated.lastIndexOf('/'), stated.lastIndexOf('\\')) + 1)
            .replace("\"", "")
            .replace("$b", base);
    Optional<Path> named = sibling(header, base(name), List.of(extension(name)));
    if (named.isPresent() && base(name).equalsIgnoreCase(base)) {
      return named;
    }
    List<String> usual = named.isPresent() || name.isEmpty() ? List.of() : extensions;
    Optional<Path> namesake =
        sibling(
                header,
                base,
                name.isEmpty()
                    ? extensions
                    : Stream.concat(Stream.of(extension(name)), usual.stream()).toList())
            .filter(found -> !name(found).equals(name(header)));
    if (namesake.isEmpty()) {
      return named;
    }
    // A renamed copy still names the original's files, which have a header of their own.
    boolean stale = named.isEmpty() || sibling(header, base(name), HEADERS).isPresent();
    warnings.accept(
        (stale
                ? "The header does not name the .%s file that shares its name, which was read."
                : "The header names another .%s file than the one that shares its name; the named one was read.")
            .formatted(extension(name(namesake.get()))));
    return stale ? namesake : named;
  }

  /** Windows, where these files are made, ignores the case of a name. */
  private static Optional<Path> sibling(Path file, String base, List<String> extensions)
      throws IOException {
    for (String extension : extensions) {
      String name = extension.isEmpty() ? base : base + "." + extension;
      Optional<Path> found = exactly(file, name);
      if (found.isEmpty()) {
        found = beside(file, name::equalsIgnoreCase).stream().findFirst();
      }
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static Optional<Path> exactly(Path file, String name) {
    try {
      return Optional.of(file.resolveSibling(name)).filter(Files::isRegularFile);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static List<Path> beside(Path file, Predicate<String> named) throws IOException {
    try (Stream<Path> all = Files.list(file.toAbsolutePath().resolveSibling(""))) {
      return all.filter(p -> named.test(name(p)) && Files.isRegularFile(p)).sorted().toList();
    }
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static String base(String name) {
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  private static String extension(String name) {
    return name.substring(base(name).length()).replace(".", "").toLowerCase(Locale.ROOT);
  }
}
