package org.hearken.patients;

import java.util.Optional;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Transducer;
import org.jdbi.v3.core.Handle;

/** Every calibration ever entered at one workstation, by device and transducer. */
record CalibrationTable(Handle sql, String workstation) {
  void add(String deviceUri, Calibration calibration) {
    sql.execute(
        """
        INSERT INTO calibration (device_uri, transducer, measured_on, calibration_json, workstation)
        VALUES (?, ?, ?, ?, ?)
        """,
        deviceUri,
        calibration.coupler().transducer(),
        Columns.date(calibration.date()),
        Columns.json(calibration),
        workstation);
  }

  /** The last one entered, whatever its date: a mistyped date must not outrank its correction. */
  Optional<Calibration> newest(String deviceUri, Transducer transducer) {
    return sql.select(
            """
            SELECT calibration_json FROM calibration
            WHERE device_uri = ? AND transducer = ? AND workstation = ?
            ORDER BY entry DESC FETCH FIRST 1 ROWS ONLY
            """,
            deviceUri,
            transducer,
            workstation)
        .map((row, context) -> Columns.json(row, "calibration_json", Calibration.class))
        .findOne();
  }
}
