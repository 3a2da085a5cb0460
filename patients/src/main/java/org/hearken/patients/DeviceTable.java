package org.hearken.patients;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.Handle;

/** The units that one workstation has paired. */
record DeviceTable(Handle sql, String workstation) {
  void add(String name, String uri) {
    if (name.isBlank() || uri.isBlank()) {
      throw new RecordsException(Messages.of(name.isBlank() ? "device.name" : "device.uri"));
    }
    // The name is all that tells two booths' units apart, in a report or when one is taken over.
    if (elsewhere().stream().anyMatch(other -> other.device().name().equalsIgnoreCase(name))) {
      throw new RecordsException(Messages.of("device.nameElsewhere", name));
    }
    remove(uri);
    sql.execute(
        "INSERT INTO device (uri, name, workstation) VALUES (?, ?, ?)", uri, name, workstation);
  }

  void remove(String uri) {
    sql.execute("DELETE FROM device WHERE uri = ? AND workstation = ?", uri, workstation);
  }

  List<SavedDevice> all() {
    return sql.select(
            "SELECT * FROM device WHERE workstation = ? ORDER BY LOWER(name), uri", workstation)
        .map((row, context) -> device(row))
        .list();
  }

  List<DeviceElsewhere> elsewhere() {
    return sql.select(
            "SELECT * FROM device WHERE workstation <> ? ORDER BY LOWER(name), uri", workstation)
        .map((row, context) -> new DeviceElsewhere(row.getString("workstation"), device(row)))
        .list();
  }

  void takeOver(DeviceElsewhere other) {
    String uri = other.device().uri();
    if (!elsewhere().contains(other)) {
      throw new RecordsException(Messages.of("device.gone", other.device().name()));
    }
    for (SavedDevice own : all()) {
      if (own.uri().equals(uri)) {
        throw new RecordsException(Messages.of("device.sameAddress", own.name()));
      }
    }
    // What a removed unit left at this address must not pass for the newcomer's.
    handOver(uri, workstation, UUID.randomUUID().toString());
    handOver(uri, other.workstation(), workstation);
  }

  /** Also the calibrations of devices that have left the list. */
  void handAllTo(String successor) {
    sql.execute("UPDATE device SET workstation = ? WHERE workstation = ?", successor, workstation);
    sql.execute("UPDATE divider SET workstation = ? WHERE workstation = ?", successor, workstation);
    sql.execute(
        "UPDATE calibration SET workstation = ? WHERE workstation = ?", successor, workstation);
  }

  private void handOver(String uri, String from, String to) {
    sql.execute(
        "UPDATE device SET workstation = ? WHERE workstation = ? AND uri = ?", to, from, uri);
    sql.execute(
        "UPDATE divider SET workstation = ? WHERE workstation = ? AND device_uri = ?",
        to,
        from,
        uri);
    sql.execute(
        "UPDATE calibration SET workstation = ? WHERE workstation = ? AND device_uri = ?",
        to,
        from,
        uri);
  }

  private static SavedDevice device(ResultSet row) throws SQLException {
    return new SavedDevice(row.getString("name"), row.getString("uri"));
  }
}
