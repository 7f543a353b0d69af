package dev.caretline.commands;

import static dev.caretline.testing.Edit.edit;
import static dev.caretline.testing.ViEdit.vi;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeveralLinesTest {
  private static final Consumer<LineReader.Builder> SQL =
      builder -> builder.multiLine(text -> text.endsWith(";"), ". ");

  private static final Consumer<LineReader.Builder> VI =
      SQL.andThen(builder -> builder.set("editing-mode", "vi"));

  private static final Consumer<LineReader.Builder> INDENTED =
      SQL.andThen(
          builder -> builder.indentation((line, before) -> before.endsWith("(") ? "  " : ""));

  @ParameterizedTest
  @ValueSource(strings = {"\033\r", "\033[13;2u", "\033[27;2;13~", "\033[13;3u"})
  void keyStartsAnotherLineInCompleteText(String key) {
    edit("a;").configured(SQL).type(key + "b;\r").accepts("a;\nb;");
    edit("a;").configured(VI).type(key + "b;\r").accepts("a;\nb;");
    vi("|a;", "").configured(SQL).type(key + "b").gives("a;\nb|");
    edit("a;c S-Left").configured(VI.andThen(b -> b.selection())).type(key + "b").gives("a;\nb|");
  }

  @Test
  void escapeAndThenEnterStillAcceptInVi() {
    edit("a; ESC").configured(VI).pause(60).press("RET").accepts("a;");
    edit("a; C-o").configured(VI.andThen(b -> b.macro("\\C-o", "\\e\\r"))).accepts("a;");
    edit("a; M-RET")
        .configured(VI.andThen(b -> b.bind("vi-insert", "\\e\\r", "accept-line")))
        .accepts("a;");
    edit("a; M-RET").set("editing-mode", "vi").accepts("a;");
  }

  @Test
  void whereThereIsOneLineTheKeysAreReadlines() {
    edit("a").type("\033[13;2u").accepts("a");
    edit("ab M-RET ESC x").gives("|a");
    edit("a").configured(SQL).prompt(Prompt.of("? ").standalone()).type("\033[13;2u").accepts("a");
  }

  @Test
  void incompleteTextCanBeAccepted() {
    edit("a RET b C-x RET").configured(SQL).accepts("a\nb");
    edit("a").configured(SQL).type("\033[27;5;13~").accepts("a");
    vi("|a", "ZZ").configured(SQL).accepts("a");
  }

  @Test
  void everyLineIsCommented() {
    edit("select 1;\n\ndelete from t;|", "M-#")
        .configured(SQL)
        .set("comment-begin", "--")
        .accepts("--select 1;\n--\n--delete from t;");
    vi("a\n|b", "#").configured(SQL).accepts("#a\n#b");
    edit("#a\n\n#b|", "M-1 M-#").configured(SQL).accepts("a\n\nb");
    edit("#a\nb|", "M-1 M-#").configured(SQL).accepts("##a\n#b");
    edit("a\nb|", "M-#").accepts("#a\nb");
  }

  @Test
  void newLinesAreIndentedButPastesAndPipesAreNot() {
    edit("f( RET x RET").configured(INDENTED).gives("f(\n  x\n|");
    edit("f(|);", "M-RET").configured(INDENTED).gives("f(\n  |);");
    edit("f(|", "RET C-_").configured(INDENTED).gives("f(|");
    edit().configured(INDENTED).paste("f(\nx").gives("f(\nx|");
    edit().configured(INDENTED).terminal(t -> t.setType("dumb")).type("f(\nx;\n").accepts("f(\nx;");
    vi("|f(\n)", "o x ESC").configured(INDENTED).gives("f(\n  |x\n)");
    vi("f(\n|)", "").configured(INDENTED).type("O").pause(600).type("x").gives("f(\n  x|\n)");
    vi("|f(", "RET").configured(INDENTED).gives("f(\n  |");
  }

  @Test
  void indentationKnowsTheLineAndTheTextAndMayFail() {
    edit("a RET b RET")
        .configured(SQL.andThen(b -> b.indentation((line, before) -> line + ":" + before.length())))
        .gives("a\n2:1b\n3:6|");
    edit("a RET b")
        .configured(SQL.andThen(b -> b.indentation((line, before) -> before.substring(9))))
        .gives("a\nb|")
        .reports("the indentation failed");
  }

  @ParameterizedTest
  @CsvSource({
    "a b/cd|, C-w, a b/|",
    "a b/  |, C-w, a |",
    "ab|/c, C-t, ba|/c",
    "a|b/c, Insert xyz, axyz|/c",
    "ab|/c, Insert DEL, a|/c"
  })
  void breakEndsAWordAndALine(String before, String keys, String after) {
    edit(before.replace('/', '\n'), keys).configured(SQL).gives(after.replace('/', '\n'));
  }

  @Test
  void tildeAtTheStartOfALineIsExpanded() {
    edit("a\n~|\nb", "M-&")
        .configured(SQL)
        .terminal(terminal -> terminal.setEnvironment("HOME", "/h"))
        .gives("a\n/h|\nb");
  }

  @ParameterizedTest
  @CsvSource({
    "a| b, r RET, a/|b",
    "|a/  b/c, J, a| b/c",
    "|a/b/c/d, 3J, a b| c/d",
    "|a/b/c, J ., a b| c",
    "|a/b/c, 9J u, a/|b/c",
    "'|a /b', J, a |b",
    "|f(a/), J, f(a|)",
    "|a//b, J, |a/b",
    "a/|b, J, a/|b",
    "'  a/b/|c', gg, '  |a/b/c'",
    "|a/b/ c, G, a/b/ |c",
    "|a/b/c, 2G, a/|b/c",
    "a/b/|c, 1G, |a/b/c",
    "|a/b/c, 2gg, a/|b/c",
    "a/|b/c, dG, |a",
    "a/|b/c, dgg, |c",
    "|a/b/c, d2G, |c",
    "a/b|b/c, dd, a/|c",
    "a/bb|b/c, 0, a/|bbb/c",
    "a/|bbb/c, $, a/bb|b/c"
  })
  void viWorksByLine(String before, String keys, String after) {
    vi(before.replace('/', '\n'), keys).configured(SQL).gives(after.replace('/', '\n'));
  }
}
