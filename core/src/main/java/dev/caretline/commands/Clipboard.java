package dev.caretline.commands;

import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import dev.caretline.settings.Extra;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** Asks the terminal to put text on the system's clipboard. Nothing is ever read from there. */
public final class Clipboard {
  /** In base 64 this is just under the 100,000 characters that some terminals stop at. */
  private static final int MOST_BYTES = 74_994;

  private Clipboard() {}

  /** Sends text that the user has copied, if the application has asked for that. */
  public static void offer(Editor editor, int from, int to) {
    if (editor.options().has(Extra.CLIPBOARD) && from != to && !send(editor, from, to)) {
      editor.screen().ring();
    }
  }

  /** Copies to the kill ring and to the clipboard. */
  public static Step copy(Editor editor, int from, int to) {
    editor.copy(from, to);
    return Step.doneIf(from != to && send(editor, from, to));
  }

  private static boolean send(Editor editor, int from, int to) {
    if (editor.isSecret()) {
      return false;
    }
    String text = editor.buffer().subSequence(Math.min(from, to), Math.max(from, to));
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    if (bytes.length > MOST_BYTES) {
      editor.report(
          "text of more than " + MOST_BYTES + " bytes is not sent to the clipboard", null);
      return false;
    }
    editor
        .screen()
        .display()
        .send("\033]52;c;" + Base64.getEncoder().encodeToString(bytes) + "\007");
    return true;
  }
}
