package org.hearken.patients;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Transducer;
import org.jdbi.v3.core.Handle;

/** This workstation's devices, with their calibrations and impedance dividers. */
public final class Equipment {
  private final Database database;
  private final Audit audit;
  private final String workstation;

  Equipment(Database database, Audit audit, String workstation) {
    this.database = database;
    this.audit = audit;
    this.workstation = workstation;
  }

  public void add(String deviceUri, Calibration calibration) {
    change(
        Action.CREATED,
        "calibration of " + deviceUri,
        sql -> new CalibrationTable(sql, workstation).add(deviceUri, calibration));
  }

  public void setDivider(String deviceUri, double scale, double inputKOhm) {
    change(
        Action.CHANGED,
        "impedance check of " + deviceUri,
        sql -> new DividerTable(sql, workstation).set(deviceUri, new Divider(scale, inputKOhm)));
  }

  /** Empty until one has been fitted for this device. */
  public Optional<Divider> divider(String deviceUri) {
    return database.read(sql -> new DividerTable(sql, workstation).find(deviceUri));
  }

  /** The one entered last. */
  public Optional<Calibration> calibration(String deviceUri, Transducer transducer) {
    return database.read(
        sql -> new CalibrationTable(sql, workstation).newest(deviceUri, transducer));
  }

  /** Adds a device, or renames the one at this address. */
  public void addDevice(String name, String uri) {
    change(
        Action.CHANGED, "device " + uri, sql -> new DeviceTable(sql, workstation).add(name, uri));
  }

  /** Its calibrations and sessions are kept. */
  public void removeDevice(String uri) {
    change(Action.DELETED, "device " + uri, sql -> new DeviceTable(sql, workstation).remove(uri));
  }

  public List<DeviceElsewhere> devicesElsewhere() {
    return database.read(sql -> new DeviceTable(sql, workstation).elsewhere());
  }

  /** Makes it this workstation's, with its calibrations and divider. The other loses it. */
  public void takeOver(DeviceElsewhere other) {
    change(
        Action.CHANGED,
        "workstation of device " + other.device().name(),
        sql -> new DeviceTable(sql, workstation).takeOver(other));
  }

  public List<SavedDevice> devices() {
    return database.read(sql -> new DeviceTable(sql, workstation).all());
  }

  private void change(Action action, String what, Consumer<Handle> change) {
    database.write(change.andThen(sql -> audit.add(sql, action, null, null, what)));
  }
}
