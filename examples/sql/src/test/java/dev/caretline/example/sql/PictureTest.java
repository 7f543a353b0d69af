package dev.caretline.example.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.testing.pty.Command;
import dev.caretline.testing.pty.Pty;
import dev.caretline.virtual.Screen;
import dev.caretline.virtual.VirtualTerminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Makes the README's picture from a run on a pseudo-terminal; {@code tools/picture} saves it. */
@EnabledOnOs(OS.LINUX)
class PictureTest {
  private static final Path PICTURE = Path.of("../../docs/sql-shell.svg");
  private static final int COLUMNS = 72;
  private static final int CELL_WIDTH = 9;
  private static final int CELL_HEIGHT = 20;
  private static final int MARGIN = 12;

  private static final Map<String, String> LOOKS =
      Map.of(
          "", "",
          "bold", "font-weight='bold'",
          "dim", "opacity='0.6'",
          "underline", "text-decoration='underline'",
          "fg28", "fill='#008700'",
          "fg32", "fill='#0087d7'",
          "fg133", "fill='#af5faf'",
          "fg166", "fill='#d75f00'",
          "reverse", "fill='#14161a'");

  @Test
  void pictureIsUpToDate(@TempDir Path home) throws IOException {
    try (Pty pty =
        Command.java(Main.class).size(COLUMNS, 24).environment("HOME", home.toString()).start()) {
      pty.await("for help")
          .send("select name, city from customers where id < 4;\r")
          .await("3 rows")
          .await("for help");
      pty.send("select name, sum(quantity * 2) from order_items\r")
          .send("join products p on p.id = product_id\r")
          .send("where name <> 'ink' and p.\t")
          .await("decimal")
          .send("\033[B");
      pty.await(
          "the second choice",
          () ->
              screen(pty).text().contains("p.name")
                  && screen(pty).styles().stream()
                      .anyMatch(run -> run.style().contains("reverse")));
      String picture = picture(screen(pty));
      if (Boolean.getBoolean("update")) {
        Files.writeString(PICTURE, picture);
      }
      assertThat(Files.readString(PICTURE)).as("run tools/picture").isEqualTo(picture);
    }
  }

  private static Screen screen(Pty pty) {
    VirtualTerminal terminal = new VirtualTerminal(COLUMNS, 24);
    terminal.write(pty.output());
    return terminal.screen();
  }

  private static String picture(Screen screen) {
    StringBuilder svg = new StringBuilder();
    svg.append(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='monospace' font-size='15' fill='#dcdfe4' xml:space='preserve'>\n"
            .formatted(x(COLUMNS) + MARGIN, y(screen.rows().size()) + MARGIN));
    svg.append("<rect width='100%' height='100%' rx='6' fill='#14161a'/>\n");
    svg.append(block(screen.cursor().row(), screen.cursor().column(), 1));
    for (int row = 0; row < screen.rows().size(); row++) {
      String text = screen.rows().get(row);
      for (int start = 0, end = 1; start < text.length(); end++) {
        String style = screen.styleAt(row, start);
        if (end == text.length() || !screen.styleAt(row, end).equals(style)) {
          svg.append(run(row, start, text.substring(start, end), style));
          start = end;
        }
      }
    }
    return svg + "</svg>\n";
  }

  private static String run(int row, int column, String text, String style) {
    String looks =
        Stream.of(style.split("\\+", 0))
            .map(part -> Objects.requireNonNull(LOOKS.get(part), part))
            .collect(Collectors.joining(" "));
    return (style.contains("reverse") ? block(row, column, text.length()) : "")
        + "<text x='%d' y='%d' textLength='%d' %s>%s</text>\n"
            .formatted(
                x(column),
                y(row) + 15,
                text.length() * CELL_WIDTH,
                looks,
                text.replace("&", "&amp;").replace("<", "&lt;").replace(" ", "&#160;"));
  }

  private static String block(int row, int column, int cells) {
    return "<rect x='%d' y='%d' width='%d' height='%d'/>\n"
        .formatted(x(column), y(row), cells * CELL_WIDTH, CELL_HEIGHT);
  }

  private static int x(int column) {
    return MARGIN + column * CELL_WIDTH;
  }

  private static int y(int row) {
    return MARGIN + row * CELL_HEIGHT;
  }
}
