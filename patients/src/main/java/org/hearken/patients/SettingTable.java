package org.hearken.patients;

import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The clinic's settings, by name. */
record SettingTable(Handle sql) {
  Optional<String> get(String name) {
    return sql.select("SELECT setting_value FROM setting WHERE name = ?", name)
        .mapTo(String.class)
        .findOne();
  }

  void set(String name, String value) {
    sql.execute("DELETE FROM setting WHERE name = ?", name);
    sql.execute("INSERT INTO setting (name, setting_value) VALUES (?, ?)", name, value);
  }
}
