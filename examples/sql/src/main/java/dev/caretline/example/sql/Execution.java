package dev.caretline.example.sql;

import dev.caretline.LineReader;
import dev.caretline.Style;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** Runs one statement and shows its result. Ctrl-C cancels it, and the shell lives on. */
final class Execution {
  /** The columns' widths are chosen anew for each batch. */
  private static final int BATCH_ROWS = 1000;

  private final LineReader reader;
  private final Statement statement;
  private volatile boolean cancelled;

  Execution(LineReader reader, Statement statement) {
    this.reader = reader;
    this.statement = statement;
  }

  void run(String sql) throws SQLException, Failure {
    LineReader.Scope interrupts = reader.onInterrupt(this::cancel);
    try (interrupts) {
      if (statement.execute(sql)) {
        show(statement.getResultSet());
      } else {
        int changed = statement.getUpdateCount();
        reader.printAbove(Style.DIM.paint(changed > 0 ? rows(changed) + " changed" : "done"));
      }
    } catch (SQLException e) {
      if (!cancelled) {
        throw e;
      }
    }
    if (cancelled) {
      // The terminal has echoed ^C, and the message belongs on a row of its own.
      reader.printAbove("");
      throw new Failure("Cancelled.");
    }
  }

  private void show(ResultSet result) throws SQLException {
    Pager pager = new Pager(reader);
    long count = 0;
    Table batch;
    do {
      batch = Table.ofNext(result, BATCH_ROWS);
      boolean isWorthShowing = count == 0 || batch.size() > 0;
      if (cancelled || (isWorthShowing && !pager.print(batch.lines(pager.width())))) {
        return;
      }
      count += batch.size();
    } while (batch.size() == BATCH_ROWS);
    reader.printAbove(Style.DIM.paint(rows(count)));
  }

  /** Runs on another thread. */
  private void cancel() {
    cancelled = true;
    try {
      statement.cancel();
    } catch (SQLException e) {
      reader.printAbove("It cannot be cancelled: " + Failure.describe(e));
    }
  }

  private static String rows(long count) {
    return count + (count == 1 ? " row" : " rows");
  }
}
