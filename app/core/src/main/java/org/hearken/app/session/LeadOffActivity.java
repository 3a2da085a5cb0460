package org.hearken.app.session;

import java.util.function.Consumer;
import org.hearken.acquisition.TriggeredDevice;
import org.hearken.app.session.timing.UnitConnection;
import org.hearken.patients.Impedances;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** Has an amplifier measure its electrodes with its own current, for as long as that is wanted. */
final class LeadOffActivity implements Activity {
  private final UnitConnection connection;
  private final TriggeredDevice device;
  private final Consumer<ImpedanceStatus> readings;
  private boolean stopped;

  LeadOffActivity(
      UnitConnection connection, TriggeredDevice device, Consumer<ImpedanceStatus> readings) {
    this.connection = connection;
    this.device = device;
    this.readings = readings;
    device.measureElectrodes(true);
  }

  @Override
  public boolean tick() {
    if (stopped) {
      return false;
    }
    if (connection.linkQuiet()) {
      // Starting over forgets the last reading, which may be of another patient by now.
      device.measureElectrodes(true);
      readings.accept(new ImpedanceStatus(null, Messages.of("link.quiet")));
    } else {
      readings.accept(
          new ImpedanceStatus(
              device
                  .electrodes()
                  .map(
                      read -> new Impedances(shown(read.activeKOhm()), shown(read.referenceKOhm())))
                  .orElse(null),
              null));
    }
    return true;
  }

  @Override
  public void stop() {
    stopped = true;
    device.measureElectrodes(false);
  }

  @Override
  public void abort(@Nullable String problem) {
    stop();
    readings.accept(new ImpedanceStatus(null, problem));
  }

  private static double shown(double kOhm) {
    return Math.round(10 * Math.min(Impedances.OPEN_KOHM, kOhm)) / 10.0;
  }
}
