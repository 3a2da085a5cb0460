package org.hearken.app.protocol;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hearken.patients.disk.OwnerOnly;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * The shipped protocols, which cannot be changed, and the clinic's own, one file each. Names are
 * unique, whatever their case, and never become part of a path. Only {@link #all} is fast.
 */
public final class ProtocolLibrary {
  /** A protocol, and its file unless it is a shipped one. */
  public record Entry(Protocol protocol, @Nullable Path file) {
    public boolean shipped() {
      return file == null;
    }
  }

  /** What could be used, shipped ones first, and why each other file could not. */
  public record Contents(List<Entry> entries, List<String> problems) {}

  /** The standard adult and infant protocols, whose names were never free. */
  private static final int FIRST_SHIPPED = 2;

  private final Path folder;
  private final List<Protocol> shipped = Assets.protocols();
  private volatile List<Protocol> usable = shipped;

  public ProtocolLibrary(Path folder) {
    this.folder = folder;
    read();
  }

  /** As of the last reading or change. */
  public List<Protocol> all() {
    return usable;
  }

  /** Reads the folder again. A damaged file is reported, and left as it is. */
  public synchronized Contents read() {
    List<Entry> entries = new ArrayList<>();
    shipped.forEach(protocol -> entries.add(new Entry(protocol, null)));
    List<String> problems = new ArrayList<>();
    for (Path file : files(problems)) {
      try {
        Protocol protocol = ProtocolFile.read(file);
        giveWay(entries, protocol.name());
        if (named(entries, protocol.name()).isPresent()) {
          problems.add(Messages.of("library.twice", file.getFileName(), protocol.name()));
        } else {
          entries.add(new Entry(protocol, file));
        }
      } catch (ProtocolException e) {
        problems.add(String.valueOf(e.getMessage()));
      }
    }
    entries
        .subList(shipped.size(), entries.size())
        .sort(
            Comparator.comparing(entry -> entry.protocol().name(), String.CASE_INSENSITIVE_ORDER));
    usable = entries.stream().map(Entry::protocol).toList();
    return new Contents(List.copyOf(entries), List.copyOf(problems));
  }

  public synchronized Entry add(Protocol protocol) {
    return store(protocol, folder.resolve(UUID.randomUUID() + ".json"));
  }

  public synchronized Entry replace(Entry old, Protocol protocol) {
    return store(protocol, ownFile(old));
  }

  /** Never replaces a protocol: one whose name is taken is given a number. */
  public synchronized Entry importFrom(Path file) {
    Protocol protocol = ProtocolFile.read(file);
    read();
    return add(
        ProtocolDraft.of(protocol).with(ProtocolField.NAME, freeName(protocol.name())).protocol());
  }

  public synchronized void delete(Entry entry) {
    Path file = ownFile(entry);
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new ProtocolException(Messages.of("file.undeletable", file, ProtocolFile.reason(e)), e);
    }
    read();
  }

  /** This name, or if it is taken, the same with the first free number after it. */
  public String freeName(String wanted) {
    List<Protocol> taken = usable;
    String stem = wanted.replaceFirst(" \\(\\d+\\)$", "");
    stem =
        stem.substring(0, Math.min(stem.length(), ProtocolCheck.LONGEST_NAME - " (999)".length()));
    String name = wanted;
    for (int number = 2;
        taken.stream().map(Protocol::name).anyMatch(name::equalsIgnoreCase);
        number++) {
      name = stem + " (" + number + ")";
    }
    return name;
  }

  /** A clinic may have used a name before Hearken shipped it, and then keeps it. */
  private void giveWay(List<Entry> entries, String ownName) {
    for (int i = FIRST_SHIPPED; i < shipped.size(); i++) {
      Protocol later = shipped.get(i);
      if (later.name().equalsIgnoreCase(ownName)) {
        String name = Messages.of("library.ours", later.name());
        entries.set(
            i, new Entry(ProtocolDraft.of(later).with(ProtocolField.NAME, name).protocol(), null));
      }
    }
  }

  private Entry store(Protocol unchecked, Path file) {
    Protocol protocol = ProtocolDraft.of(unchecked).protocol();
    if (named(read().entries(), protocol.name())
        .filter(other -> !file.equals(other.file()))
        .isPresent()) {
      throw new ProtocolException(Messages.of("library.taken", protocol.name()));
    }
    try {
      OwnerOnly.folder(folder);
      ProtocolFile.write(protocol, file);
      OwnerOnly.file(file);
    } catch (IOException e) {
      throw new ProtocolException(
          Messages.of("file.unwritable", folder, ProtocolFile.reason(e)), e);
    }
    read();
    return new Entry(protocol, file);
  }

  private List<Path> files(List<String> problems) {
    List<Path> files = new ArrayList<>();
    if (Files.notExists(folder)) {
      return files;
    }
    try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, "[!.]*.[jJ][sS][oO][nN]")) {
      found.forEach(files::add);
    } catch (IOException e) {
      problems.add(Messages.of("file.unreadable", folder, ProtocolFile.reason(e)));
    } catch (DirectoryIteratorException e) {
      problems.add(Messages.of("file.unreadable", folder, String.valueOf(e.getMessage())));
    }
    Collections.sort(files);
    return files;
  }

  private static Path ownFile(Entry entry) {
    Path file = entry.file();
    if (file == null) {
      throw new ProtocolException(Messages.of("library.shipped", entry.protocol().name()));
    }
    return file;
  }

  private static Optional<Entry> named(List<Entry> entries, String name) {
    return entries.stream().filter(one -> one.protocol().name().equalsIgnoreCase(name)).findFirst();
  }
}
