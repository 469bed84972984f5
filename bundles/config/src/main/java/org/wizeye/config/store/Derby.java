package org.wizeye.config.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.apache.derby.jdbc.EmbeddedDriver;
import org.jspecify.annotations.Nullable;

/** The only class that touches Derby's own. */
final class Derby {
  private @Nullable Driver driver;

  /** Opens a database, works in it, and shuts it down. What was not committed is undone. */
  <T> T session(Path database, boolean create, Sql.Work<T> work) throws SQLException {
    Driver engine = engine(database);
    Properties attributes = attributes(database, "create", create);
    if (create) {
      attributes.setProperty("territory", "en_GB");
    }
    try {
      Connection connection = engine.connect("jdbc:derby:", attributes);
      connection.setAutoCommit(false);
      return work.in(new Sql(connection));
    } finally {
      shutDown(engine, attributes(database, "shutdown", true));
    }
  }

  /** The path is not in the URL, where a semicolon would end it. */
  private static Properties attributes(Path database, String name, boolean value) {
    Properties attributes = new Properties();
    attributes.setProperty("databaseName", database.toString());
    attributes.setProperty(name, Boolean.toString(value));
    return attributes;
  }

  private static void shutDown(Driver engine, Properties attributes) {
    try {
      engine.connect("jdbc:derby:", attributes);
    } catch (SQLException _) {
      // Derby reports even success so. After a failure, the next opening recovers from the log.
    }
  }

  /** Ends the engine's threads, and lets its classes go. */
  synchronized void stop() {
    if (driver != null) {
      Properties attributes = new Properties();
      attributes.setProperty("shutdown", "true");
      shutDown(driver, attributes);
      driver = null;
    }
  }

  /**
   * Derby takes these settings from the system properties alone, as it starts. They keep it from
   * writing derby.log, and from reading derby.properties, in the working folder.
   */
  @SuppressWarnings("LockOnNonEnclosingClassLiteral")
  private synchronized Driver engine(Path database) {
    if (driver == null) {
      Map<String, String> settings =
          Map.of(
              "derby.system.home",
              String.valueOf(database.getParent()),
              "derby.stream.error.method",
              "java.io.OutputStream.nullOutputStream");
      // One object for all class loaders, which share the properties.
      synchronized (Driver.class) {
        Properties system = System.getProperties();
        Map<Object, Object> before = new HashMap<>(system);
        system.putAll(settings);
        try {
          driver = new EmbeddedDriver();
        } finally {
          settings.keySet().forEach(key -> system.compute(key, (_, _) -> before.get(key)));
        }
      }
    }
    return driver;
  }
}
