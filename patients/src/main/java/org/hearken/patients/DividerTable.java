package org.hearken.patients;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.Handle;

/** The impedance divider that was last fitted for each device of one workstation. */
record DividerTable(Handle sql, String workstation) {
  void set(String deviceUri, Divider divider) {
    if (!DoubleStream.of(divider.scale(), divider.inputKOhm())
        .allMatch(value -> value > 0 && Double.isFinite(value))) {
      throw new RecordsException(Messages.of("divider.implausible"));
    }
    sql.execute(
        "DELETE FROM divider WHERE device_uri = ? AND workstation = ?", deviceUri, workstation);
    sql.execute(
        "INSERT INTO divider (device_uri, divider_scale, input_kohm, workstation) VALUES (?, ?, ?, ?)",
        deviceUri,
        divider.scale(),
        divider.inputKOhm(),
        workstation);
  }

  Optional<Divider> find(String deviceUri) {
    return sql.select(
            "SELECT * FROM divider WHERE device_uri = ? AND workstation = ?",
            deviceUri,
            workstation)
        .map(
            (row, context) ->
                new Divider(row.getDouble("divider_scale"), row.getDouble("input_kohm")))
        .findOne();
  }
}
