package org.hearken.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.protocol.Assets;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.report.SessionReport;
import org.hearken.app.session.Booth;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.session.RunRequest;
import org.hearken.patients.ClinicDetails;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Impedances;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.Records;
import org.hearken.patients.RecordsException;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Sex;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.AccessException;
import org.hearken.patients.access.Cost;
import org.hearken.patients.access.KeyRing;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

/** Takes an encrypted clinic through a session that goes wrong in places, then searches it. */
class PrivacyTest {
  private static final List<String> IDENTITY =
      List.of(
          "Quixotka", "Zéphyrine", "MRN90417", "1987-06-23", "19870623", "23.06.87", "23-JUN-1987");

  @TempDir Path temp;

  @Test
  @Timeout(300)
  void noNameOrBirthDateIsInTheDataFolderOrTheLog() throws IOException {
    Path data = temp.resolve("data");
    Access access =
        KeyRing.create(data, "Admin", "seven green ladders".toCharArray(), Cost.LOWEST).access();
    ByteArrayOutputStream logged = new ByteArrayOutputStream();
    StreamHandler everything = new StreamHandler(logged, new SimpleFormatter());
    everything.setEncoding("UTF-8");
    java.util.logging.Logger root = java.util.logging.Logger.getLogger("");
    root.addHandler(everything);
    ErrorLog log = new ErrorLog(data);
    try (Clinic clinic = Clinic.open(data, access)) {
      Patient patient = patient();
      clinic.records().add(patient);
      assertThat(clinic.records().search("quixotka", 5)).containsExactly(patient);
      SessionRecord record = test(clinic, patient, data);
      assertThatThrownBy(() -> clinic.records().add(patient)).isInstanceOf(RecordsException.class);
      assertThatThrownBy(() -> clinic.records().add(patient()))
          .isInstanceOf(RecordsException.class);
      assertThatThrownBy(() -> KeyRing.open(data).signIn("Quixotka", new char[0]))
          .isInstanceOf(AccessException.class);
      export(record, clinic.records().clinicDetails());
      everything.flush();
      assertThat(identityIn(logged.toByteArray())).isEmpty();

      Path nowhere = temp.resolve("missing/Quixotka.pdf");
      assertThatThrownBy(
              () -> SessionReport.write(record, clinic.records().clinicDetails(), nowhere))
          .hasMessageContaining("Quixotka")
          .satisfies(e -> LoggerFactory.getLogger(getClass()).warn("Background work failed", e));
      assertPrivate(data);
    } finally {
      log.close();
      root.removeHandler(everything);
    }
    assertThat(data.resolve("errors-0.log")).content().contains("IOException");
    assertThat(data.resolve("recordings")).isDirectoryContaining("glob:**.bdf");
    assertPrivate(data);
  }

  @Test
  void theSearchFindsANameInADatabaseThatIsNotEncrypted() throws IOException {
    try (Records records = Records.open(temp)) {
      records.add(patient());
    }
    assertThat(identityIn(Files.readAllBytes(temp.resolve("records.mv.db")))).contains("Quixotka");
    assertThat(identityIn("xZéphyrine".getBytes(StandardCharsets.UTF_16))).contains("Zéphyrine");
  }

  private static SessionRecord test(Clinic clinic, Patient patient, Path data) throws IOException {
    try (Booth booth =
        Booth.connect(DeviceChoice.SIMULATED, Assets.deviceProfile(), Double.POSITIVE_INFINITY)) {
      Protocol protocol = clinic.protocolFor(patient);
      ClinicSession session = clinic.begin(patient, protocol, booth, Transducer.INSERT);
      assertOwnerOnly(data.resolve("unsaved/" + session.record().session().id() + ".session"));
      session.acceptImpedances(new Impedances(3, 3), false);
      session.start(
          new RunRequest(
              new Stimulus.Tone(Ear.RIGHT, Transducer.INSERT, 1000, new DbHl(70), null),
              PatientState.AWAKE,
              false));
      // The notes of a test in progress are gone once it ends.
      assertThat(identityUnder(data)).isEmpty();
      while (session.busy()) {
        LockSupport.parkNanos(1_000_000);
      }
      session.setComment("Zéphyrine Quixotka, born 1987-06-23, sat still.");
      assertThat(session.record().runs()).hasSize(1);
      return session.record();
    }
  }

  private void export(SessionRecord record, ClinicDetails details) throws IOException {
    Path reports = Files.createDirectory(temp.resolve("reports"));
    Path leftByAKill = Files.writeString(reports.resolve(".hearken-1.tmp"), "Quixotka");
    Files.setLastModifiedTime(leftByAKill, FileTime.from(Instant.EPOCH));
    SessionReport.write(record, details, reports.resolve("report.pdf"));
    assertThat(under(reports)).containsExactly(reports, reports.resolve("report.pdf"));
  }

  private static void assertPrivate(Path data) throws IOException {
    assertThat(identityUnder(data)).isEmpty();
    for (Path path : under(data)) {
      assertOwnerOnly(path);
    }
  }

  private static void assertOwnerOnly(Path path) throws IOException {
    if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
          .as("%s", path)
          .endsWith("------");
    }
  }

  private static List<String> identityUnder(Path folder) throws IOException {
    List<String> found = new ArrayList<>();
    for (Path path : under(folder)) {
      found.addAll(identityIn(path.toString().getBytes(StandardCharsets.UTF_8)));
      try {
        if (Files.isRegularFile(path)) {
          identityIn(Files.readAllBytes(path)).forEach(word -> found.add(word + " in " + path));
        }
      } catch (java.nio.file.NoSuchFileException ignored) {
        // The running test has just removed it.
      }
    }
    return found;
  }

  /** By java.io, whose listing does not fail when a file goes meanwhile. */
  private static List<Path> under(Path path) {
    List<Path> all = new ArrayList<>(List.of(path));
    for (String name : Objects.requireNonNullElse(path.toFile().list(), new String[0])) {
      all.addAll(under(path.resolve(name)));
    }
    return all;
  }

  private static List<String> identityIn(byte[] bytes) {
    String haystack = new String(bytes, StandardCharsets.ISO_8859_1);
    List<String> found = new ArrayList<>();
    for (String word : IDENTITY) {
      for (String form :
          List.of(word, word.toLowerCase(Locale.ROOT), word.toUpperCase(Locale.ROOT))) {
        for (Charset charset :
            List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
          if (haystack.contains(new String(form.getBytes(charset), StandardCharsets.ISO_8859_1))) {
            found.add(word);
          }
        }
      }
    }
    return found;
  }

  private static Patient patient() {
    return new Patient(
        UUID.randomUUID(),
        "MRN90417",
        "Quixotka",
        "Zéphyrine",
        LocalDate.of(1987, 6, 23),
        Sex.UNKNOWN,
        HearingDevice.NONE,
        HearingDevice.NONE,
        "");
  }
}
