package dev.caretline.commands;

import static dev.caretline.testing.Edit.edit;

import dev.caretline.ReadResult.EndOfInput;
import dev.caretline.ReadResult.Interrupted;
import dev.caretline.testing.Edit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that the recorded cases do not reach, and where we differ on purpose. */
class CommandsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " : ",
      quoteCharacter = '`',
      textBlock =
          """
          a🌕|               : DEL             : a|
          a👨‍👩‍👧|           : DEL             : a|
          🇫🇷🇩🇪|             : C-b             : 🇫🇷|🇩🇪
          |                  : a F5 b          : ab|
          |a "b c" d         : M-2 M-C-f       : a "b c"| d
          a 'b c'|           : M-C-b           : a |'b c'
          a\\ b;c|           : M-2 M-C-b       : |a\\ b;c
          x| "b c" d         : M-C-d           : x| d
          cp "a b" c/d|      : M-C-t           : cp c/d "a b"|
          ab|                : M-C-t           : ab|
          a|b                : Insert x y Insert z : axyz|
          |                  : M-3 M-4 C-g x   : x|
          |                  : M-- M-2 C-v a b c : abc|
          |                  : C-x ( abc C-x ) C-x e : abcabc|
          |a-b-c-d           : C-x ( C-] - C-x ) C-x e : a-b|-c-d
          |                  : C-x ( a M-3 C-x ) C-x e : aaaa|
          |                  : C-x ( a C-x ) M-2 C-x ( b C-x ) C-x e : aabab|
          |                  : C-x ( a C-x e b C-x ) C-x e : abab|
          |a b               : C-x ( M-U C-x ) C-x e : A B|
          é日本語|           : M-2 C-@ C-x C-x : é日|本語
          foo bar|           : M-x backward-word RET : foo |bar
          foo bar|           : M-2 M-x backward-wo TAB RET : |foo bar
          foo|               : M-x kill-whole C-g : foo|
          foo|               : M-x kill C-a    : |foo
          ab|                : M-C-] Left      : a|b
          """)
  void keys(String before, String keys, String after) {
    edit(before, keys).gives(after);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " : ",
      quoteCharacter = '`',
      textBlock =
          """
          shell-backward-kill-word : a "b c"| : C-o           : a |
          unix-filename-rubout     : a / |    : C-o           : a |
          unix-filename-rubout     : a/b//|   : C-o           : a/|
          prefix-meta              : foo bar| : C-o b         : foo |bar
          arrow-key-prefix         : ab|      : C-o D         : a|b
          forward-byte             : |日本    : C-o           : 日|本
          backward-byte            : 日本|    : C-o           : 日|本
          redo                     : a b|     : C-w C-w C-_ C-_ C-o : a |
          redo                     : a b|     : C-w C-_ x C-o : a bx|
          end-of-file              : a|       : C-o           : a|
          """)
  void commandsWithNoKey(String command, String before, String keys, String after) {
    edit(before, keys).bind("\\C-o", command).gives(after);
  }

  @Test
  void tildeJustTypedIsExpandedInsideAWord() {
    edit("a=~|", "M-~").terminal(terminal -> terminal.setEnvironment("HOME", "/h")).gives("a=/h|");
  }

  @Test
  void endOfFileCanBeBound() {
    edit("C-o").bind("\\C-o", "end-of-file").ends(new EndOfInput());
  }

  @Test
  void upperCaseVersionRunsTheOtherKey() {
    edit("foo bar|", "C-x q")
        .bind("\\C-xq", "do-uppercase-version")
        .bind("\\C-xQ", "backward-word")
        .gives("foo |bar");
  }

  @Test
  void caseVersionsThatNameEachOtherRing() {
    edit("C-x q").bind("\\C-xq", "do-uppercase-version").rings(1);
  }

  @Test
  void namedCommandShowsItsPromptAndTheChoices() {
    edit("foo|", "M-x yank-p").shows("!yank-p");
    edit("foo|", "M-x dump- TAB")
        .shows("!dump-", "dump-functions", "dump-macros", "dump-variables");
    edit("foo|", "M-x nonsense RET").shows("> foo").rings(1);
  }

  @Test
  void describesKeys() {
    edit("M-3 C-o Left F5 C-x q")
        .bind("\\C-o", "describe-key")
        .configured(builder -> builder.macro("\\C-xq", "a\\tb"))
        .shows(
            "\"\\e[D\": backward-char", "\"\\e[15~\": (not bound)", "\"\\C-xq\": \"a\\C-ib\"", ">");
  }

  @Test
  void ambiguousSequenceWaitsForTheTimeout() {
    Supplier<Edit> bound = () -> edit().bind("jk", "beginning-of-line").type("aj");
    bound.get().pause(499).type("k").gives("|a");
    bound.get().pause(500).type("k").gives("ajk|");
    bound.get().type("x").gives("ajx|");
    bound.get().set("keyseq-timeout", "0").pause(60_000).type("k").gives("|a");
  }

  @Test
  void yankPopFollowsAYankWithAUniversalArgument() {
    edit("a C-w b C-w C-o C-y M-y").bind("\\C-o", "universal-argument").gives("a|").rings(0);
  }

  @Test
  void pasteIsTextAlone() {
    edit().paste("x\n\ty").gives("x\n\ty|");
    edit().paste("x\n\ty").press("DEL DEL DEL DEL").gives("|").shows(">").accepts().rings(0);
    edit().paste("a\003\033[201b").gives("a\003\033[201b|");
  }

  @Test
  void pasteThatNeverEndsCanBeInterrupted() {
    edit("a").type("\033[200~bc").pause(1000).press("C-c").ends(new Interrupted("a"));
  }

  @Test
  void keysBehindAPasteWaitForTheirLine() {
    edit().type("\033[200~a\033[201~\rb\rc").accepts("a", "b").gives("c|");
  }

  @Test
  void emptyRegionIsNotHighlighted() {
    edit("abc|", "C-a C-x C-x").styled();
  }

  @Test
  void overwritingBlanksOneColumnForEachCharacter() {
    edit("a\t|bc", "Insert M-9 DEL").gives("|  bc").rings(1);
  }

  @Test
  void overwritingWithAnArgumentKills() {
    edit("|abcdef", "Insert M-3 x C-y").gives("xxxabc|def");
  }
}
