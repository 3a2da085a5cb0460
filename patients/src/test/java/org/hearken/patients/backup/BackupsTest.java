package org.hearken.patients.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.hearken.patients.BeforeMigration;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Patient;
import org.hearken.patients.RecordingFile;
import org.hearken.patients.Records;
import org.hearken.patients.Sex;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.AccessException;
import org.hearken.patients.access.Cost;
import org.hearken.patients.access.KeyRing;
import org.hearken.patients.access.Role;
import org.hearken.patients.backup.BackupStatus.State;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupsTest {
  private static final Instant MONDAY = Instant.parse("2024-03-04T08:00:00Z");
  private static final char[] PASSWORD = "quiet booth morning".toCharArray();
  private static final char[] OTHER_PASSWORD = "second pair of ears".toCharArray();
  private static final int SEGMENT = 1 << 16;
  private static final Patient PATIENT =
      new Patient(
          UUID.randomUUID(),
          "007",
          "Madeup",
          "試験",
          LocalDate.of(2020, 2, 29),
          Sex.UNKNOWN,
          HearingDevice.NONE,
          HearingDevice.NONE,
          "");
  private static final List<String> FILES =
      List.of("recordings/a.bdf", "protocols/é.json", "sounds/names.properties");

  @TempDir static Path data;
  private static KeyRing.Created created;
  private static Records records;
  private static Backups backups;

  @TempDir Path target;
  @TempDir Path machine;
  private Instant now = MONDAY;
  private boolean inSession;

  @BeforeAll
  static void openClinic() throws IOException {
    created = KeyRing.create(data, "Admin", PASSWORD, Cost.LOWEST);
    records = Records.open(data, created.access(), BeforeMigration.NONE);
    KeyRing.open(data).add(created.access(), "Tester", Role.AUDIOLOGIST, OTHER_PASSWORD);
    records.add(PATIENT);
    Random random = new Random(1);
    for (String name : FILES) {
      byte[] bytes = new byte[100_000];
      random.nextBytes(bytes);
      Files.createDirectories(data.resolve(name).getParent());
      Files.write(data.resolve(name), bytes);
    }
    backups = new Backups(data, records, created.access().key());
  }

  @AfterAll
  static void closeClinic() {
    records.close();
  }

  @BeforeEach
  void chooseFolder() {
    backups.choose(new BackupSettings(target, 2));
  }

  @Test
  void anyOperatorRestoresEverything() throws IOException {
    Path file = take();
    assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
        .doesNotContain("Madeup", "a.bdf");
    Files.writeString(machine.resolve("errors-0.log"), "");

    assertThat(Restore.withPassword(file, "Tester", OTHER_PASSWORD).into(machine, Progress.NONE))
        .isEmpty();

    FILES.forEach(
        name -> assertThat(machine.resolve(name)).hasSameBinaryContentAs(data.resolve(name)));
    assertThat(machine.resolve(".restoring")).doesNotExist();
    Access admin = KeyRing.open(machine).signIn("Admin", PASSWORD);
    try (Records restored = Records.open(machine, admin, BeforeMigration.NONE)) {
      assertThat(restored.patient(PATIENT.id())).contains(PATIENT);
    }
  }

  @Test
  void theRecoveryKeyRestoresAndSetsAPassword() {
    Path file = take();
    assertThatThrownBy(() -> Restore.withPassword(file, "Admin", OTHER_PASSWORD))
        .isInstanceOf(AccessException.class);
    Path folder = machine.resolve("new/clinic");

    Restore.withRecoveryKey(file, created.recoveryKey(), "Successor", OTHER_PASSWORD)
        .into(folder, Progress.NONE);

    assertThat(KeyRing.open(folder).signIn("Successor", OTHER_PASSWORD).operator().role())
        .isEqualTo(Role.ADMINISTRATOR);
  }

  @Test
  void everyKindOfDamageIsRefusedAndLeavesNothing() throws IOException {
    Path file = take();
    byte[] good = Files.readAllBytes(file);
    int body = 23 + ByteBuffer.wrap(good).getInt(19);
    List<byte[]> bad = new ArrayList<>();
    for (int length :
        new int[] {
          17, 40, body, body + SEGMENT, body + 3 * SEGMENT, good.length - 1, good.length + 1
        }) {
      bad.add(Arrays.copyOf(good, length));
    }
    for (int at : new int[] {body + 2, body + 100, good.length / 2, good.length - 1}) {
      byte[] flipped = good.clone();
      flipped[at] ^= 1;
      bad.add(flipped);
    }
    byte[] swapped = good.clone();
    System.arraycopy(good, body + SEGMENT, swapped, body + 2 * SEGMENT, SEGMENT);
    System.arraycopy(good, body + 2 * SEGMENT, swapped, body + SEGMENT, SEGMENT);
    bad.add(swapped);
    // A key file that still opens, but is not the one that was written.
    bad.add(
        new String(good, StandardCharsets.ISO_8859_1)
            .replace("Tester", "Tasker")
            .getBytes(StandardCharsets.ISO_8859_1));

    for (byte[] bytes : bad) {
      Files.write(file, bytes);
      assertThatThrownBy(() -> restore(file, machine)).hasMessageContaining("damaged");
      assertThat(machine).isEmptyDirectory();
    }
    Files.write(file, ByteBuffer.wrap(good).putInt(15, 2).array());
    assertThatThrownBy(() -> restore(file, machine)).hasMessageContaining("newer version");
    Files.writeString(file, "A letter");
    assertThatThrownBy(() -> restore(file, machine)).hasMessageContaining("not a Hearken backup");
  }

  @Test
  void aFolderInUseIsLeftAlone() throws IOException {
    Path file = take();
    Files.writeString(machine.resolve("notes.txt"), "Mine");
    assertThatThrownBy(() -> restore(file, machine)).hasMessageContaining("notes.txt");
    assertThat(names(machine)).containsExactly("notes.txt");
  }

  @Test
  void anEntryOutsideTheFolderUndoesTheRestore() throws IOException {
    for (String entry :
        List.of(
            "../x",
            "recordings/../../x",
            machine.resolve("x").toString(),
            "keys.json",
            "recordings/",
            "recordings/..",
            "recordings/\0",
            "recordings-2/x")) {
      assertThatThrownBy(() -> Staging.place(machine, entry))
          .hasMessageContaining("does not belong");
    }
    Path file = target.resolve("stray");
    BackupCipher envelope = new BackupCipher(Files.readAllBytes(data.resolve(KeyRing.FILE_NAME)));
    try (ArchiveWriter archive =
        new ArchiveWriter(
            Files.newOutputStream(file), envelope, created.access().key(), () -> {})) {
      try (OutputStream out = archive.entry(Manifest.DUMP_ENTRY)) {
        records.dump(out);
      }
      archive.entry("recordings/../../../x").close();
      archive.finish(List.of());
    }

    assertThatThrownBy(() -> restore(file, machine.resolve("clinic")))
        .hasMessageContaining("does not belong");
    assertThat(machine).isEmptyDirectory();
  }

  @Test
  void rotationDeletesOnlyItsOwnAndOnlyAfterAGoodBackup() throws IOException {
    Path first = take();
    String name = first.getFileName().toString();
    List<Path> others =
        List.of(
            Files.copy(first, target.resolve("copy of " + name)),
            Files.copy(first, target.resolve(name.replaceFirst("-[0-9a-f]{8}-", "-00000000-"))),
            Files.copy(first, target.resolve(name.replace("Z.", "Z-before-update."))),
            Files.writeString(target.resolve(name.replace("2024-03", "2023-03")), "Not a backup"));
    Path crashed = Files.createFile(new BackupFolder(target, created.access().key()).draft());
    Files.setLastModifiedTime(crashed, FileTime.from(MONDAY));
    Path second = take();
    List<String> before = names(target);

    Progress failing =
        fraction -> {
          if (fraction > 0.8) {
            throw new IllegalStateException("Unplugged");
          }
        };
    assertThatThrownBy(() -> backups.take(now, failing)).hasMessage("Unplugged");
    assertThat(names(target)).isEqualTo(before);

    // With the clock set back, the new backup looks the oldest.
    now = MONDAY.minus(Duration.ofDays(30));
    Path third = take();
    assertThat(List.of(first, crashed)).noneMatch(Files::exists);
    assertThat(List.of(second, third)).allMatch(Files::exists);
    assertThat(others).allMatch(Files::exists);
  }

  @Test
  void changedAndMissingRecordingsAreReportedAndTheLastWholeBackupStays() throws IOException {
    Path whole = take();
    List<RecordingFile> expected =
        List.of(
            new RecordingFile("a.bdf", "0".repeat(64)), new RecordingFile("b.bdf", "1".repeat(64)));
    BackupFolder folder = new BackupFolder(target, created.access().key());
    BackupWriter writer =
        new BackupWriter(data, created.access().key(), records::dump, () -> expected);
    for (int day = 1; day <= 3; day++) {
      now = now.plus(Duration.ofDays(1));
      BackupReport report = writer.write(folder, now, BackupFile.Kind.WHOLE, Progress.NONE);
      folder.rotate(report.file(), 2);
      assertThat(report.faults())
          .containsExactly(
              new RecordingFault("a.bdf", RecordingFault.Kind.CHANGED),
              new RecordingFault("b.bdf", RecordingFault.Kind.MISSING));
    }
    assertThat(backups.list()).hasSize(3).extracting(BackupFile::path).contains(whole);
    assertThat(schedule().status().state()).isEqualTo(State.RECORDINGS_AT_FAULT);
  }

  @Test
  void backsUpDailyButNeverInASession() {
    BackupSchedule schedule = schedule();
    inSession = true;
    assertThat(schedule.tick(Progress.NONE).state()).isEqualTo(State.OVERDUE);
    inSession = false;
    assertThat(schedule.tick(fraction -> inSession = true).state()).isEqualTo(State.OVERDUE);
    assertThat(target).isEmptyDirectory();

    inSession = false;
    assertThat(schedule.tick(Progress.NONE).state()).isEqualTo(State.UP_TO_DATE);
    now = now.plus(Duration.ofHours(9));
    assertThat(schedule.tick(Progress.NONE).files()).hasSize(1);
    now = now.plus(Duration.ofHours(14));
    assertThat(schedule.tick(Progress.NONE).files()).hasSize(2);
    now = now.plus(Duration.ofDays(3));
    assertThat(schedule.status().state()).isEqualTo(State.OVERDUE);
  }

  @Test
  void anUnpluggedDiskIsAFailureUntilARetryWorks() throws IOException {
    BackupSchedule schedule = schedule();
    Files.delete(target);
    assertThat(schedule.tick(Progress.NONE).failure()).contains("cannot be reached");
    assertThat(target).doesNotExist();
    Files.createDirectory(target);
    assertThat(schedule.tick(Progress.NONE).state()).isEqualTo(State.FAILED);
    now = now.plus(Duration.ofHours(1));
    assertThat(schedule.tick(Progress.NONE).state()).isEqualTo(State.UP_TO_DATE);
  }

  @Test
  void badSettingsAreRefusedAndDamagedOnesReportedAndKept() throws IOException {
    assertThatThrownBy(() -> backups.choose(new BackupSettings(data.resolve("sounds"), 2)))
        .hasMessageContaining("another disk");
    assertThatThrownBy(() -> backups.choose(new BackupSettings(target, 0)))
        .hasMessageContaining("at least one");
    for (String damaged : List.of("", "{\"folder\": \"/", "{\"keep\": 2}")) {
      Files.writeString(data.resolve("backup.json"), damaged);
      assertThat(schedule().tick(Progress.NONE).failure()).contains("cannot be read");
      assertThat(data.resolve("backup.json")).hasContent(damaged);
    }
    backups.choose(new BackupSettings(target, 3));
    assertThat(data).isDirectoryContaining("glob:**backup.json.damaged-*");
  }

  private BackupSchedule schedule() {
    return new BackupSchedule(backups, () -> now, () -> inSession);
  }

  private Path take() {
    now = now.plus(Duration.ofDays(1));
    return backups.take(now, Progress.NONE).file().path();
  }

  private static void restore(Path file, Path folder) {
    Restore.withPassword(file, "Admin", PASSWORD).into(folder, Progress.NONE);
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
