package dev.caretline.example.sql;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The connection of the moment, and its schema. */
final class Database implements AutoCloseable {
  /** A database in memory, with a few tables to try things on. */
  static final String SAMPLE =
      "jdbc:h2:mem:sample;DATABASE_TO_LOWER=TRUE;CASE_INSENSITIVE_IDENTIFIERS=TRUE;"
          + "INIT=RUNSCRIPT FROM 'classpath:dev/caretline/example/sql/sample.sql' CHARSET 'UTF-8'";

  private @Nullable Connection connection;
  private String title = "";

  /** The completer reads this on a thread of its own, and so never touches the connection. */
  private volatile Schema schema = new Schema(Map.of());

  /** Keeps the connection that it has if the new one fails. */
  void connect(String url, Properties login) throws SQLException {
    Connection opened = DriverManager.getConnection(url, login);
    Connection old = connection;
    connection = opened;
    try (old) {
      title =
          opened.getMetaData().getDatabaseProductName()
              + " "
              + Objects.toString(opened.getCatalog(), "");
      reloadSchema();
    }
  }

  /** The product and the database, for the prompt. The URL could hold a password. */
  String title() {
    return title;
  }

  Statement newStatement() throws SQLException {
    return connection().createStatement();
  }

  Schema schema() {
    return schema;
  }

  void reloadSchema() throws SQLException {
    schema = Schema.of(connection());
  }

  private Connection connection() throws SQLException {
    if (connection == null) {
      throw new SQLException("no database is open");
    }
    return connection;
  }

  @Override
  public void close() throws SQLException {
    if (connection != null) {
      connection.close();
    }
  }
}
