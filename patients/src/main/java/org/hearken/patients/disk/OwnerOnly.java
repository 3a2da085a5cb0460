package org.hearken.patients.disk;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.UserPrincipal;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the computer's other accounts out of the clinic's files. Inside a shared folder, the owner
 * is whoever that folder admits, or the other workstations would be shut out too.
 */
public final class OwnerOnly {
  public static final String SHARED_MARK = ".hearken-shared";

  /** A clinic may be pointed at a folder that holds other things, and those are left alone. */
  private static final String CLINIC_FILES =
      "{recordings,protocols,sounds,unsaved,keys.json,keys.lock,sign-in-attempts.txt,"
          + "records.*,server.json,shared-folder.txt,errors-*.log*,.hearken-*}";

  private static final int OWNER_FOLDER = 0b111_000_000;
  private static final int GROUP_FOLDER = 0b010_111_111_000;
  private static final int FOLDER_BITS = 0b010_111_111_111;
  private static final int FILE_BITS = 0b110_110_110;
  private static final System.Logger LOG = System.getLogger(OwnerOnly.class.getName());

  private OwnerOnly() {}

  /** Makes the folder if it is missing, and restricts it. */
  public static Path folder(Path folder) throws IOException {
    restrict(Files.createDirectories(folder));
    return folder;
  }

  /** Makes the file, empty, if it is missing, and restricts it. */
  public static Path file(Path file) throws IOException {
    if (Files.notExists(file)) {
      Files.createFile(file);
    }
    restrict(file);
    return file;
  }

  /** Restricts a clinic's folder, and all that Hearken keeps in it. */
  public static void clinic(Path folder) throws IOException {
    try (DirectoryStream<Path> own = Files.newDirectoryStream(folder(folder), CLINIC_FILES)) {
      for (Path path : own) {
        walk(path);
      }
    }
  }

  /** Restricts a folder and all that is in it. Links are not followed. */
  public static void tree(Path folder) throws IOException {
    walk(Files.createDirectories(folder).toRealPath());
  }

  private static void walk(Path start) throws IOException {
    Files.walkFileTree(
        start,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes)
              throws IOException {
            return visitFile(path, attributes);
          }

          @Override
          public FileVisitResult visitFile(Path path, BasicFileAttributes attributes)
              throws IOException {
            if (!attributes.isSymbolicLink()) {
              restrict(path);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path path, IOException e) {
            // A draft that has just been moved, or a folder that is not ours to read.
            return FileVisitResult.CONTINUE;
          }
        });
  }

  /**
   * Marks a folder as shared, and gives the clinic's files in it the folder's own permissions and
   * group. A folder that is missing is made for its owner and group.
   */
  public static Path share(Path folder) throws IOException {
    if (Files.notExists(folder)) {
      Files.createDirectories(folder);
      if (hasModes(folder)) {
        Files.setAttribute(folder, "unix:mode", GROUP_FOLDER);
      }
    }
    if (Files.notExists(folder.resolve(SHARED_MARK))) {
      Files.createFile(folder.resolve(SHARED_MARK));
    }
    clinic(folder);
    return folder;
  }

  private static void restrict(Path path) throws IOException {
    Path shared = path.toAbsolutePath();
    while (shared != null && !Files.exists(shared.resolve(SHARED_MARK))) {
      shared = shared.getParent();
    }
    try {
      if (hasModes(path)) {
        setMode(path, shared);
      } else if (shared == null) {
        setAcl(path);
      }
    } catch (NoSuchFileException ignored) {
      // A draft that has just been moved.
    } catch (FileSystemException e) {
      // A memory stick has no permissions, and another workstation's file is not ours to change.
      if (shared == null) {
        LOG.log(System.Logger.Level.WARNING, "A file could not be made owner-only", e);
      }
    }
  }

  private static boolean hasModes(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("unix");
  }

  private static void setMode(Path path, @Nullable Path shared) throws IOException {
    int model = shared == null ? OWNER_FOLDER : (int) Files.getAttribute(shared, "unix:mode");
    int mode = model & (Files.isDirectory(path) ? FOLDER_BITS : FILE_BITS);
    if (((int) Files.getAttribute(path, "unix:mode") & FOLDER_BITS) != mode) {
      Files.setAttribute(path, "unix:mode", mode);
    }
    if (shared != null) {
      Object group = Files.getAttribute(shared, "unix:gid");
      if (!group.equals(Files.getAttribute(path, "unix:gid"))) {
        Files.setAttribute(path, "unix:gid", group);
      }
    }
  }

  private static void setAcl(Path path) throws IOException {
    AclFileAttributeView view = Files.getFileAttributeView(path, AclFileAttributeView.class);
    if (view == null) {
      return;
    }
    // What an elevated program makes is owned by the Administrators group, not by its user.
    UserPrincipal user =
        path.getFileSystem()
            .getUserPrincipalLookupService()
            .lookupPrincipalByName(System.getProperty("user.name"));
    Set<AclEntryFlag> inherited =
        Files.isDirectory(path)
            ? Set.of(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT)
            : Set.of();
    view.setAcl(
        Stream.of(view.getOwner(), user)
            .distinct()
            .map(
                owner ->
                    AclEntry.newBuilder()
                        .setType(AclEntryType.ALLOW)
                        .setPrincipal(owner)
                        .setPermissions(EnumSet.allOf(AclEntryPermission.class))
                        .setFlags(inherited)
                        .build())
            .toList());
  }
}
