package org.hearken.patients;

import java.util.List;
import org.jdbi.v3.core.Handle;

/** The units that the clinic has paired. */
record DeviceTable(Handle sql) {
  void add(String name, String uri) {
    if (name.isBlank() || uri.isBlank()) {
      throw new RecordsException(Text.of(name.isBlank() ? "device.name" : "device.uri"));
    }
    remove(uri);
    sql.execute("INSERT INTO device (uri, name) VALUES (?, ?)", uri, name);
  }

  void remove(String uri) {
    sql.execute("DELETE FROM device WHERE uri = ?", uri);
  }

  List<SavedDevice> all() {
    return sql.select("SELECT name, uri FROM device ORDER BY LOWER(name), uri")
        .map((row, context) -> new SavedDevice(row.getString("name"), row.getString("uri")))
        .list();
  }
}
