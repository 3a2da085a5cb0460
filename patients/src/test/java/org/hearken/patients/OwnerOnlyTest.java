package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.Cost;
import org.hearken.patients.access.KeyRing;
import org.hearken.patients.access.Role;
import org.hearken.patients.disk.OwnerOnly;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OwnerOnlyTest {
  @TempDir Path temp;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void restrictsAllInAFolderAndNothingThatALinkPointsTo() throws IOException {
    Path outside = open(Files.createFile(temp.resolve("outside")));
    Path inner = open(Files.createDirectories(temp.resolve("data/inner")));
    Path file = open(Files.createFile(inner.resolve("file")));
    Files.createSymbolicLink(inner.resolve("link"), outside);
    OwnerOnly.tree(temp.resolve("data"));
    assertThat(mode(inner)).isEqualTo("rwx------");
    assertThat(mode(file)).isEqualTo("rw-------");
    assertThat(mode(outside)).isEqualTo("rwxrwxrwx");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void otherThingsInAClinicsFolderAreLeftAlone() throws IOException {
    Path script = open(Files.createFile(temp.resolve("script.sh")));
    Path keys = open(Files.createFile(temp.resolve("keys.json")));
    OwnerOnly.clinic(temp);
    assertThat(mode(keys)).isEqualTo("rw-------");
    assertThat(mode(script)).isEqualTo("rwxrwxrwx");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSharedFolderStaysUsableByItsGroup() throws IOException {
    Path shared = temp.resolve("shared");
    OwnerOnly.share(shared);
    char[] password = "seven green ladders".toCharArray();
    Access admin = KeyRing.create(shared, "Admin", password, Cost.LOWEST).access();
    OwnerOnly.share(shared);
    KeyRing.open(shared).add(admin, "Two", Role.AUDIOLOGIST, password);
    KeyRing.open(shared).signIn("Two", password);
    Path recordings = OwnerOnly.folder(shared.resolve("recordings"));
    assertThat(mode(recordings)).isEqualTo("rwxrwx---");
    assertThat(mode(OwnerOnly.file(recordings.resolve("a.bdf")))).isEqualTo("rw-rw----");
    for (String name : List.of("keys.json", "keys.lock", "sign-in-attempts.txt")) {
      assertThat(mode(shared.resolve(name))).as(name).isEqualTo("rw-rw----");
    }
  }

  @Test
  void withAclsOnlyTheOwnerAndTheUserAreAdmittedUnlessTheFolderIsShared() throws IOException {
    Configuration windows =
        Configuration.windows().toBuilder().setAttributeViews("basic", "owner", "acl").build();
    try (FileSystem disk = Jimfs.newFileSystem(windows)) {
      AclFileAttributeView data = acl(OwnerOnly.folder(disk.getPath("C:\\data")));
      assertThat(data.getAcl())
          .allMatch(entry -> entry.flags().contains(AclEntryFlag.FILE_INHERIT))
          .extracting(entry -> entry.principal().getName())
          .containsOnly(data.getOwner().getName(), System.getProperty("user.name"));
      Path file = Files.createFile(OwnerOnly.share(disk.getPath("C:\\shared")).resolve("a.bdf"));
      List<AclEntry> inherited = acl(file).getAcl();
      assertThat(acl(OwnerOnly.file(file)).getAcl()).isEqualTo(inherited);
    }
  }

  private static AclFileAttributeView acl(Path path) {
    return Files.getFileAttributeView(path, AclFileAttributeView.class);
  }

  private static Path open(Path path) throws IOException {
    return Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxrwxrwx"));
  }

  private static String mode(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }
}
