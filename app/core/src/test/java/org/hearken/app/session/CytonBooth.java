package org.hearken.app.session;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hearken.acquisition.LinkClock;
import org.hearken.acquisition.cyton.CytonAddress;
import org.hearken.acquisition.cyton.CytonDriver;
import org.hearken.acquisition.cyton.CytonEmulator;
import org.hearken.acquisition.cyton.EmulatedRoom;
import org.hearken.acquisition.link.VirtualCable;
import org.hearken.acquisition.simulation.Subject;
import org.hearken.app.protocol.Assets;
import org.hearken.app.recovery.Unsaved;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.Session;
import org.hearken.stimulus.Transducer;

/** A Cyton's driver and its emulator, joined by a pair of pseudo-terminals. */
public final class CytonBooth implements AutoCloseable {
  final EmulatedRoom room;
  public final Booth booth;
  public CytonEmulator emulator;

  private final Path folder;
  private final CytonEmulator.Quirks quirks;
  private VirtualCable cable;
  private volatile LinkClock clock;

  public CytonBooth(Path folder, Subject subject, CytonEmulator.Quirks quirks, String options)
      throws IOException {
    assumeTrue(VirtualCable.available(), "socat is not installed");
    this.folder = folder;
    this.quirks = quirks;
    room = new EmulatedRoom(subject);
    room.setDelayMs(180);
    plugIn();
    String uri = "cyton:" + cable.pcEnd() + options;
    LinkClock ofThePluggedIn =
        new LinkClock() {
          @Override
          public long arrivalNanos() {
            return clock.arrivalNanos();
          }

          @Override
          public void handled() {
            clock.handled();
          }

          @Override
          public boolean mayBeSilent() {
            return clock.mayBeSilent();
          }
        };
    booth =
        Booth.connect(
            new DeviceChoice("Emulated Cyton", uri),
            new CytonDriver(CytonAddress.parse(uri), room, ofThePluggedIn),
            Assets.deviceProfile(),
            null);
  }

  void plugIn() throws IOException {
    cable = new VirtualCable(folder);
    emulator = CytonEmulator.start(cable.deviceEnd(), room, quirks, Double.POSITIVE_INFINITY);
    clock = emulator.linkClock();
  }

  void unplug() {
    cable.close();
    emulator.close();
  }

  ClinicSession session(Records records, Patient patient) {
    Session session =
        NewSession.of(
            patient,
            Strict.ADULT,
            booth,
            List.of(SimulatedCalibration.of(Transducer.INSERT, List.of())));
    records.add(session);
    return new ClinicSession(
        records, new Unsaved(folder, records), session.id(), Strict.ADULT, booth, List.of());
  }

  @Override
  public void close() {
    booth.close();
    unplug();
  }
}
