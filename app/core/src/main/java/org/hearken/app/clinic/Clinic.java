package org.hearken.app.clinic;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.acquisition.ImpedanceDivider;
import org.hearken.analysis.AgeGroup;
import org.hearken.app.protocol.Assets;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.protocol.ProtocolLibrary;
import org.hearken.app.recovery.Unsaved;
import org.hearken.app.session.Booth;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.session.NewSession;
import org.hearken.app.session.SessionException;
import org.hearken.app.session.SimulatedCalibration;
import org.hearken.patients.Age;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.Session;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Setup;
import org.hearken.patients.access.Access;
import org.hearken.patients.backup.Backups;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** An open clinic. Opening, connecting and beginning a session are slow. */
public final class Clinic implements AutoCloseable {

  /** Until about this age the response is one broad, late P1, and the ear canal is small. */
  private static final int INFANT_BELOW_YEARS = 7;

  private final Path folder;
  private final boolean demo;
  private final BiFunction<DeviceChoice, DeviceProfile, Booth> connector;
  private final ProtocolLibrary protocols;
  private final Records records;
  private final SoundLibrary sounds;
  private @Nullable Backups backups;
  private final Unsaved unsaved;

  private Clinic(
      Path folder,
      Records records,
      boolean demo,
      BiFunction<DeviceChoice, DeviceProfile, Booth> connector) {
    this.folder = folder;
    this.demo = demo;
    this.connector = connector;
    sounds = new SoundLibrary(records.clinicFolder().resolve("sounds"));
    protocols = new ProtocolLibrary(records.clinicFolder().resolve("protocols"));
    this.records = records;
    unsaved = new Unsaved(folder, records);
  }

  public static Clinic open(Path folder) {
    return open(folder, atSpeed(1));
  }

  /** Its units are connected by {@code connector}, as when their sound goes to an emulated room. */
  public static Clinic open(Path folder, BiFunction<DeviceChoice, DeviceProfile, Booth> connector) {
    return new Clinic(folder, Records.open(folder), false, connector);
  }

  /** A real clinic: its encrypted file, or its server. */
  public static Clinic open(Path folder, Access access) {
    Records records = Records.open(folder, access, Backups.beforeMigration(folder, access.key()));
    Clinic clinic = new Clinic(folder, records, false, atSpeed(1));
    clinic.backups = new Backups(folder, records, access.key());
    return clinic;
  }

  /** A clinic whose one unit, and everyone on it, is simulated at a multiple of real time. */
  public static Clinic openDemo(Path folder, double speed) {
    Clinic clinic = new Clinic(folder, Records.open(folder), true, atSpeed(speed));
    try {
      DemoPatients.addTo(clinic.records);
      return clinic;
    } catch (RuntimeException e) {
      clinic.close();
      throw e;
    }
  }

  public boolean demo() {
    return demo;
  }

  public Path folder() {
    return folder;
  }

  /** Empty for a clinic without a key, as the demo is. */
  public Optional<Backups> backups() {
    return Optional.ofNullable(backups);
  }

  public SoundLibrary sounds() {
    return sounds;
  }

  public Records records() {
    return records;
  }

  public List<Protocol> protocols() {
    return protocols.all();
  }

  public ProtocolLibrary protocolLibrary() {
    return protocols;
  }

  public Protocol protocolFor(Patient patient) {
    return protocols().stream()
        .filter(protocol -> protocol.age() == ageGroup(patient))
        .findFirst()
        .orElseThrow();
  }

  /**
   * A real clinic has no simulated unit, so that no made-up result is filed under a real person.
   */
  public List<DeviceChoice> devices() {
    Stream<DeviceChoice> saved =
        records.equipment().devices().stream()
            .map(device -> new DeviceChoice(device.name(), device.uri()));
    return demo ? List.of(DeviceChoice.SIMULATED) : saved.toList();
  }

  public void addDevice(String name, String uri) {
    try {
      new DeviceChoice(name, uri).capabilities();
    } catch (IllegalArgumentException e) {
      throw new SessionException(Messages.of("badAddress", uri, String.valueOf(e.getMessage())), e);
    }
    records.equipment().addDevice(name, uri);
  }

  public Optional<Calibration> calibration(DeviceChoice device, Transducer transducer) {
    return device.simulated()
        ? Optional.of(SimulatedCalibration.of(transducer, sounds().all()))
        : records.equipment().calibration(device.uri(), transducer);
  }

  public Booth connect(DeviceChoice device) {
    DeviceProfile shipped = Assets.deviceProfile();
    return connector.apply(
        device,
        records
            .equipment()
            .divider(device.uri())
            .map(
                fitted ->
                    shipped.withDivider(new ImpedanceDivider(fitted.scale(), fitted.inputKOhm())))
            .orElse(shipped));
  }

  public ClinicSession begin(
      Patient patient, Protocol protocol, Booth booth, Transducer transducer) {
    // The other way round is allowed: an older child's response may still be immature.
    if (ageGroup(patient) == AgeGroup.INFANT && protocol.age() != AgeGroup.INFANT) {
      throw new SessionException(Messages.of("adultProtocol", INFANT_BELOW_YEARS));
    }
    Calibration calibration =
        calibration(booth.choice(), transducer)
            .orElseThrow(
                () -> new SessionException(Messages.of("notCalibrated", booth.choice().name())));
    Stream<Calibration> others =
        Stream.of(Transducer.values())
            .filter(other -> other != transducer)
            .flatMap(other -> calibration(booth.choice(), other).stream());
    Session session =
        NewSession.of(
            patient, protocol, booth, Stream.concat(Stream.of(calibration), others).toList());
    records.add(session);
    return new ClinicSession(records, unsaved, session.id(), protocol, booth, sounds.all());
  }

  /** Files what was left unsaved on this workstation, and finds the sessions left open. */
  public Unsaved.Found recover() {
    return unsaved.recover();
  }

  /** Goes on with an interrupted session, on the unit and calibrations that it began with. */
  public ClinicSession resume(Session session, Booth booth) {
    Setup setup = session.setup();
    boolean sameCalibrations =
        setup.simulated()
            || setup.calibrations().stream()
                .allMatch(
                    used ->
                        calibration(booth.choice(), used.coupler().transducer())
                            .equals(Optional.of(used)));
    if (!setup.deviceUri().equals(booth.choice().uri()) || !sameCalibrations) {
      throw new SessionException(Messages.of("changedSince", setup.deviceName()));
    }
    return new ClinicSession(
        records,
        unsaved,
        session.id(),
        Assets.storedProtocol(setup.protocolJson()),
        booth,
        sounds.all());
  }

  /** Ends an interrupted session with the results that it has. */
  public void leaveClosed(SessionRecord interrupted) {
    unsaved.closed(interrupted.session().id());
  }

  @Override
  public void close() {
    records.close();
  }

  private static BiFunction<DeviceChoice, DeviceProfile, Booth> atSpeed(double speed) {
    return (device, profile) -> Booth.connect(device, profile, speed);
  }

  private static AgeGroup ageGroup(Patient patient) {
    return ageGroup(patient, LocalDate.now(ZoneId.systemDefault()));
  }

  public static AgeGroup ageGroup(Patient patient, LocalDate on) {
    Age age = patient.correctedAge(on);
    return age.years() < INFANT_BELOW_YEARS ? AgeGroup.INFANT : AgeGroup.ADULT;
  }
}
