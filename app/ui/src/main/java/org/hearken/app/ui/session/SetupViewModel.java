package org.hearken.app.ui.session;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.hearken.app.calibration.Plausibility;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.report.Wording;
import org.hearken.app.session.Booth;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Patient;
import org.hearken.patients.Session;
import org.hearken.patients.Setup;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** The choice of protocol, device and transducer, and the connection that begins the session. */
final class SetupViewModel {

  final List<Protocol> protocols;
  final ObservableList<DeviceChoice> devices = FXCollections.observableArrayList();
  final ObjectProperty<Protocol> protocol;
  final ObjectProperty<DeviceChoice> device = new SimpleObjectProperty<>();
  final ObjectProperty<Transducer> transducer = new SimpleObjectProperty<>(Transducer.INSERT);
  final MessageProperty calibration = new MessageProperty();
  final MessageProperty problem = new MessageProperty();
  final StringProperty notOffered = new SimpleStringProperty("");
  final BooleanProperty calibrated = new SimpleBooleanProperty();
  final BooleanProperty connecting = new SimpleBooleanProperty();
  final BooleanProperty resuming = new SimpleBooleanProperty();

  private final Clinic clinic;
  private final Patient patient;
  private final Background slow;
  private final Background database;
  private final Consumer<ClinicSession> begun;
  private volatile boolean abandoned;
  private volatile @Nullable Session resumed;

  SetupViewModel(
      Clinic clinic,
      Patient patient,
      Background slow,
      Background database,
      Consumer<ClinicSession> begun) {
    this.clinic = clinic;
    this.patient = patient;
    this.slow = slow;
    this.database = database;
    this.begun = begun;
    protocols = clinic.protocols();
    protocol = new SimpleObjectProperty<>(clinic.protocolFor(patient));
    device.addListener((unused, old, now) -> findCalibration());
    transducer.addListener((unused, old, now) -> findCalibration());
    refresh();
  }

  /** Reads the devices and calibrations again, as after a visit to Equipment. */
  void refresh() {
    database.call(this::sorted, this::offer, this::fail);
  }

  private record Offer(List<DeviceChoice> devices, String others) {}

  private Offer sorted() {
    List<DeviceChoice> able = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (DeviceChoice one : clinic.devices()) {
      one.whyNoSessions()
          .ifPresentOrElse(
              why -> others.add(Messages.of("setup.notOffered", one.name(), why)),
              () -> able.add(one));
    }
    return new Offer(able, String.join("\n", others));
  }

  /** Says what the protocol was chosen by. */
  String age() {
    return Messages.of(
        "setup.age", PatientAge.text(patient, LocalDate.now(ZoneId.systemDefault())));
  }

  /** Goes on with an interrupted session, whose choices were made when it began. */
  void resume(Session session) {
    resumed = session;
    resuming.set(true);
    Setup setup = session.setup();
    protocols.stream()
        .filter(one -> one.name().equals(setup.protocolName()))
        .findFirst()
        .ifPresent(protocol::set);
    device.set(new DeviceChoice(setup.deviceName(), setup.deviceUri()));
    transducer.set(setup.calibrations().get(0).coupler().transducer());
    connect();
  }

  /** Software timing is used only if {@code warn} runs what it is given. */
  void connect(Consumer<Runnable> warn) {
    DeviceChoice unit = device.get();
    if (unit != null && unit.softwareTimed()) {
      warn.accept(this::connect);
    } else {
      connect();
    }
  }

  void connect() {
    DeviceChoice unit = device.get();
    if (unit == null || connecting.get()) {
      return;
    }
    Protocol chosen = protocol.get();
    Transducer worn = transducer.get();
    problem.clear();
    connecting.set(true);
    slow.call(() -> begin(unit, chosen, worn), this::connected, this::fail);
  }

  /** A unit that answers after this is let go again. */
  void abandon() {
    abandoned = true;
  }

  private ClinicSession begin(DeviceChoice unit, Protocol chosen, Transducer worn) {
    Booth booth = clinic.connect(unit);
    try {
      if (abandoned) {
        throw new CancellationException();
      }
      Session interrupted = resumed;
      return interrupted == null
          ? clinic.begin(patient, chosen, booth, worn)
          : clinic.resume(interrupted, booth);
    } catch (RuntimeException e) {
      booth.close();
      throw e;
    }
  }

  private void connected(ClinicSession session) {
    if (abandoned) {
      slow.run(session.booth()::close, () -> connecting.set(false), this::fail);
    } else {
      connecting.set(false);
      begun.accept(session);
    }
  }

  private void offer(Offer offer) {
    if (resuming.get()) {
      // Its device was chosen when it began, whatever the list now holds.
      findCalibration();
      return;
    }
    List<DeviceChoice> found = offer.devices();
    notOffered.set(offer.others());
    DeviceChoice before = device.get();
    if (!found.equals(devices)) {
      devices.setAll(found);
    }
    if (found.isEmpty()) {
      device.set(null);
      calibration.warning(Messages.of("setup.noDevice"));
    } else {
      device.set(before != null && found.contains(before) ? before : found.get(0));
      findCalibration();
    }
  }

  private void findCalibration() {
    calibrated.set(false);
    DeviceChoice unit = device.get();
    Transducer worn = transducer.get();
    if (unit != null) {
      database.call(
          () -> clinic.calibration(unit, worn),
          found -> {
            if (unit.equals(device.get()) && worn == transducer.get()) {
              calibrated.set(found.isPresent());
              calibration.set(describe(found, unit));
            }
          },
          this::fail);
    }
  }

  private static Notice.Message describe(Optional<Calibration> found, DeviceChoice unit) {
    if (found.isEmpty()) {
      return Notice.Message.warning(Messages.of("setup.uncalibrated"));
    }
    Calibration made = found.get();
    String volume = unit.soundOutput().isPresent() ? " " + Messages.of("setup.volume") : "";
    if (!Plausibility.suspects(made).isEmpty()) {
      return Notice.Message.warning(Messages.of("setup.suspect"));
    }
    if (!unit.simulated() && made.overAYearOld(LocalDate.now(ZoneId.systemDefault()))) {
      return Notice.Message.warning(Messages.of("setup.old", Dates.date(made.date())) + volume);
    }
    return Notice.Message.success(
        unit.simulated()
            ? Messages.of("setup.builtIn")
            : Messages.of("setup.calibrated", Dates.date(made.date()), Wording.of(made.coupler()))
                + volume);
  }

  private void fail(String message) {
    connecting.set(false);
    problem.error(message);
  }
}
