package org.hearken.patients;

import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.hearken.stimulus.text.Messages;

/** The migrations, which are the same for a file and for a server. */
record Schema(DataSource source) {
  static final String HISTORY = "flyway_schema_history";

  /** Flyway tells of every start at length. Held here, or its level would be forgotten. */
  private static final Logger FLYWAY_LOG = Logger.getLogger("org.flywaydb");

  /** Whether migrations are due. Changes nothing, and throws if the tables are a newer build's. */
  boolean behind() {
    Flyway flyway = flyway().ignoreMigrationPatterns("*:pending").load();
    flyway.validate();
    return flyway.info().pending().length > 0;
  }

  void migrate() {
    flyway().load().migrate();
  }

  /** Builds the tables as an earlier build had them. */
  void migrateTo(String version) {
    if (Stream.of(flyway().load().info().all())
        .noneMatch(known -> version.equals(String.valueOf(known.getVersion())))) {
      throw new RecordsException(Messages.of("dump.version"));
    }
    flyway().target(version).load().migrate();
  }

  private FluentConfiguration flyway() {
    FLYWAY_LOG.setLevel(Level.WARNING);
    return Flyway.configure(Schema.class.getClassLoader())
        .dataSource(source)
        .locations("classpath:org/hearken/patients/schema")
        .failOnMissingLocations(true)
        // By default Flyway lets an old program write to a newer program's tables.
        .ignoreMigrationPatterns(new String[0]);
  }
}
