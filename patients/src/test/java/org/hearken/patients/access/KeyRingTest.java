package org.hearken.patients.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyRingTest {
  private static final char[] FIRST = "caf\u00e9 under bridges".toCharArray();
  private static final char[] SECOND = "seven green ladders".toCharArray();
  private static final Instant NOON = Instant.parse("2024-03-31T12:00:00Z");

  @TempDir Path folder;
  private KeyRing.Created created;
  private Access admin;
  private KeyRing ring;
  private Path file;

  @BeforeEach
  void create() {
    created = KeyRing.create(folder, "Admin One", FIRST, Cost.LOWEST);
    admin = created.access();
    ring = KeyRing.open(folder);
    file = folder.resolve("keys.json");
  }

  @Test
  void everyPasswordAndTheRecoveryKeyOpenTheSameKey() throws IOException {
    Operator added = ring.add(admin, "Tester Two", Role.AUDIOLOGIST, SECOND);
    byte[] key = admin.key().derive("database");
    Access second = KeyRing.read(Files.readAllBytes(file)).signIn(" tester  TWO", SECOND);
    assertThat(second.operator()).isEqualTo(added);
    assertThat(second.key().derive("database")).hasSize(32).isEqualTo(key);
    assertThat(second.key().derive("backup")).isNotEqualTo(key);
    assertThat(ring.signIn("Admin One", "cafe\u0301 under bridges".toCharArray()).operator())
        .isEqualTo(admin.operator());
    String typed =
        created.recoveryKey().toLowerCase(Locale.ROOT).replace("-", " \n").replace('0', 'o');
    assertThat(ring.unlock(typed).derive("database")).isEqualTo(key);
    assertThat(Files.readString(file))
        .doesNotContain(created.recoveryKey(), "ladders")
        .doesNotContain(HexFormat.of().formatHex(admin.key().secret()));
  }

  @Test
  void keysAreThoseOfOtherImplementations() {
    byte[] salt = "somesaltsomesalt".getBytes(StandardCharsets.US_ASCII);
    // From libargon2, the reference implementation.
    assertThat(HexFormat.of().formatHex(Cost.STANDARD.stretch("password".toCharArray(), salt)))
        .isEqualTo("81db97a7e67a891784a2599bc879f957cb3512d273984bd97d8a18fc59ff01e2");
    byte[] secret = new byte[22];
    Arrays.fill(secret, (byte) 0x0b);
    // RFC 5869, test case 3.
    assertThat(HexFormat.of().formatHex(new ClinicKey(secret).derive("")))
        .isEqualTo("8da4e775a563c18f715f802a063c5a31b8a11f5c5ee1879ec3454e5f3c738d2d");
  }

  @Test
  void theRecoveryKeyReplacesAForgottenPasswordUntilItIsReplacedItself() {
    assertThatThrownBy(() -> ring.unlock("ABCD")).hasMessageContaining("this has 4");
    ring.recover(created.recoveryKey(), "admin one", SECOND);
    assertThat(ring.signIn("Admin One", SECOND).operator()).isEqualTo(admin.operator());
    assertThatThrownBy(() -> ring.signIn("Admin One", FIRST)).hasMessageContaining("wrong");
    String next = ring.replaceRecoveryKey(admin);
    assertThatThrownBy(() -> ring.unlock(created.recoveryKey())).hasMessageContaining("is not");
    assertThat(ring.recover(next, "Successor", FIRST).operator().isAdministrator()).isTrue();
    assertThat(ring.operators()).hasSize(2);
  }

  @Test
  void anAudiologistChangesOnlyTheirOwnPassword() {
    UUID id = ring.add(admin, "Two", Role.AUDIOLOGIST, SECOND).id();
    Access two = ring.signIn("Two", SECOND);
    UUID other = admin.operator().id();
    for (Runnable refused :
        List.<Runnable>of(
            () -> ring.add(two, "Three", Role.AUDIOLOGIST, FIRST),
            () -> ring.setRole(two, id, Role.ADMINISTRATOR),
            () -> ring.remove(two, other),
            () -> ring.replaceRecoveryKey(two),
            () -> ring.setPassword(two, other, SECOND))) {
      assertThatThrownBy(refused::run).hasMessageContaining("Only an administrator");
    }
    ring.setPassword(two, id, FIRST);
    assertThat(ring.signIn("Two", FIRST).operator().role()).isEqualTo(Role.AUDIOLOGIST);
    ring.remove(admin, id);
    assertThatThrownBy(() -> ring.signIn("Two", FIRST)).hasMessageContaining("wrong");
    assertThatThrownBy(() -> ring.setPassword(two, id, SECOND)).hasMessageContaining("removed");
  }

  @Test
  void theLastAdministratorStays() {
    UUID id = admin.operator().id();
    assertThatThrownBy(() -> ring.remove(admin, id)).hasMessageContaining("needs an admin");
    assertThatThrownBy(() -> ring.setRole(admin, id, Role.AUDIOLOGIST))
        .hasMessageContaining("needs an admin");
    UUID two = ring.add(admin, "Two", Role.ADMINISTRATOR, SECOND).id();
    KeyRing.open(folder).setRole(ring.signIn("Two", SECOND), id, Role.AUDIOLOGIST);
    assertThatThrownBy(() -> ring.remove(admin, two)).hasMessageContaining("Only an admin");
  }

  @Test
  void editingTheFileRaisesNoRole() throws IOException {
    UUID id = ring.add(admin, "Two", Role.AUDIOLOGIST, SECOND).id();
    Access two = ring.signIn("Two", SECOND);
    Files.writeString(file, Files.readString(file).replace("AUDIOLOGIST", "ADMINISTRATOR"));
    assertThatThrownBy(() -> ring.signIn("Two", SECOND)).hasMessageContaining("altered");
    assertThatThrownBy(() -> ring.requireAdministrator(two)).hasMessageContaining("altered");
    assertThatThrownBy(() -> ring.setPassword(two, id, FIRST)).hasMessageContaining("altered");
    assertThatThrownBy(() -> ring.remove(admin, admin.operator().id()))
        .hasMessageContaining("needs an admin");
  }

  @Test
  void aPasswordMovedToAnAdministratorsEntryDoesNotOpenIt() throws IOException {
    ring.add(admin, "Two", Role.AUDIOLOGIST, SECOND);
    var json = new ObjectMapper().readTree(file.toFile());
    ((ObjectNode) json.at("/operators/0")).replace("wrapped", json.at("/operators/1/wrapped"));
    Files.writeString(file, json.toString());
    assertThatThrownBy(() -> ring.signIn("Admin One", SECOND)).hasMessageContaining("altered");
  }

  @Test
  void aDamagedOrNewerFileIsReportedAndKept() throws IOException {
    String whole = Files.readString(file);
    for (String bad :
        List.of(
            "",
            "null",
            "{\"format\":1}",
            whole.substring(0, whole.length() / 2),
            whole.replace("\"Admin One\"", "null"),
            whole.replace("\"salt\" : \"", "\"salt\" : \"x"),
            whole.replace("\"memoryKiB\" : 8", "\"memoryKiB\" : 2000000000"),
            whole.replace("\"format\" : 1", "\"format\" : 2"))) {
      Files.writeString(file, bad);
      String why = bad.contains("\"format\" : 2") ? "newer" : "damaged";
      assertThatThrownBy(() -> KeyRing.open(folder)).hasMessageContaining(why);
      assertThatThrownBy(() -> ring.add(admin, "Two", Role.AUDIOLOGIST, SECOND))
          .hasMessageContaining(why);
      assertThatThrownBy(() -> KeyRing.create(folder, "New", FIRST, Cost.LOWEST))
          .hasMessageContaining("already");
      assertThat(file).hasContent(bad);
    }
  }

  @Test
  void twoWorkstationsLoseNoneOfEachOthersChanges() throws IOException, InterruptedException {
    Process other =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Workstation.class.getName(),
                folder.toString(),
                created.recoveryKey())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(other.getInputStream().read()).isEqualTo('>');
    Workstation.addForty(ring, admin, "Here");
    assertThat(other.waitFor()).isZero();
    assertThat(ring.operators()).hasSize(81);
  }

  /** The other workstation, in a process of its own. */
  static final class Workstation {
    private Workstation() {}

    public static void main(String[] args) {
      KeyRing ring = KeyRing.open(Path.of(args[0]));
      Access access = ring.recover(args[1], "Admin One", FIRST);
      System.out.print('>');
      System.out.flush();
      addForty(ring, access, "There");
    }

    static void addForty(KeyRing ring, Access access, String place) {
      for (int i = 0; i < 40; i++) {
        ring.add(access, place + i, Role.AUDIOLOGIST, SECOND);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"two words", "abababababab", "1234567890", "Password123!", "Tester Two 1"})
  void weakPasswordsAreRefused(String password) {
    assertThatThrownBy(
            () -> ring.add(admin, "Tester Two", Role.AUDIOLOGIST, password.toCharArray()))
        .hasMessageContaining("password");
    assertThat(ring.operators()).hasSize(1);
  }

  @Test
  void aNameIsNeededAndUsedOnce() {
    assertThatThrownBy(() -> ring.add(admin, " ", Role.AUDIOLOGIST, SECOND))
        .hasMessageContaining("Enter the operator's name");
    assertThatThrownBy(() -> ring.add(admin, "ADMIN  one", Role.AUDIOLOGIST, SECOND))
        .hasMessageContaining("already");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Admin One", "Nobody"})
  void guessesAreSlowedAcrossRestartsWhetherTheNameExistsOrNot(String name) throws IOException {
    long second = 0;
    for (int wait : new int[] {0, 0, 5, 10, 20, 40, 80, 160, 300, 300}) {
      KeyRing restarted = at(second);
      assertThatThrownBy(() -> restarted.signIn(name, SECOND))
          .hasMessage("The name or the password is wrong.");
      assertThat(at(second).retryAfter(name)).hasSeconds(wait);
      second += wait;
    }
    KeyRing early = at(second - 2);
    assertThatThrownBy(() -> early.signIn(name, FIRST))
        .hasMessage("Too many wrong passwords. Try again in 2 seconds.");
    assertThat(early.retryAfter("Somebody else")).isZero();
    assertThat(Files.readString(folder.resolve(Attempts.FILE_NAME)))
        .doesNotContainIgnoringCase(name);
  }

  @Test
  void neitherAClockPutBackNorLostCountsShutAnybodyOut() throws IOException {
    for (int i = 0; i < 3; i++) {
      assertThatThrownBy(() -> at(86_400).signIn("Admin One", SECOND))
          .hasMessageContaining("wrong");
    }
    assertThat(at(0).retryAfter("Admin One")).hasSeconds(5);
    at(5).signIn("Admin One", FIRST);
    assertThat(at(5).retryAfter("Admin One")).isZero();
    Files.writeString(folder.resolve(Attempts.FILE_NAME), "damaged");
    assertThat(at(10).retryAfter("Admin One")).hasSeconds(5);
    assertThat(at(15).signIn("Admin One", FIRST).operator()).isEqualTo(admin.operator());
  }

  private KeyRing at(long second) {
    return KeyRing.open(folder, Clock.fixed(NOON.plusSeconds(second), ZoneOffset.UTC));
  }
}
