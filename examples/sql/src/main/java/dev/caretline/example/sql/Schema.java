package dev.caretline.example.sql;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The tables and their columns at one moment, named as a user would type them. */
record Schema(Map<String, List<Column>> tables) {
  record Column(String name, String type) {}

  static Schema of(Connection connection) throws SQLException {
    DatabaseMetaData about = connection.getMetaData();
    boolean upper = about.storesUpperCaseIdentifiers();
    Map<String, List<Column>> tables = new TreeMap<>();
    try (ResultSet columns =
        about.getColumns(connection.getCatalog(), connection.getSchema(), "%", "%")) {
      while (columns.next()) {
        tables
            .computeIfAbsent(
                typed(columns.getString("TABLE_NAME"), upper), table -> new ArrayList<>())
            .add(
                new Column(
                    typed(columns.getString("COLUMN_NAME"), upper),
                    columns.getString("TYPE_NAME").toLowerCase(Locale.ROOT)));
      }
    }
    return new Schema(tables);
  }

  private static String typed(String stored, boolean upper) {
    String lower = stored.toLowerCase(Locale.ROOT);
    boolean isPlain =
        stored.equals(upper ? stored.toUpperCase(Locale.ROOT) : lower)
            && lower.matches("[\\p{L}_][\\p{L}\\d_]*")
            && !Syntax.KEYWORDS.contains(lower);
    return isPlain ? lower : '"' + stored.replace("\"", "\"\"") + '"';
  }

  List<Column> columnsOf(String table) {
    return tables.getOrDefault(table, List.of());
  }
}
