package dev.caretline.commands;

import dev.caretline.display.View;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.input.Stroke;
import dev.caretline.settings.Declaration;
import dev.caretline.text.Graphemes;
import java.util.List;

/** Reads a command's name in place of the line, and runs it. Any other command ends that. */
final class NamedCommand implements Step.AwaitBinding {
  private static final int LONGEST = 256;

  private final Editor editor;
  private final Invocation call;
  private String name = "";
  private boolean listing;

  NamedCommand(Editor editor, Invocation call) {
    this.editor = editor;
    this.call = call;
  }

  @Override
  public Step onBinding(Stroke stroke) {
    listing = false;
    if (stroke.runs(Miscellany.ABORT)) {
      return Step.ABORT;
    } else if (stroke.runs(Changing.ACCEPT_LINE)) {
      Action action = editor.registry().command(name);
      return action == null ? Step.BELL : new Step.Run(action, call);
    } else if (stroke.runs(Changing.BACKWARD_DELETE_CHAR)) {
      if (name.isEmpty()) {
        return Step.DONE;
      }
      name = name.substring(0, Graphemes.previous(name, name.length()));
    } else if (stroke.runs(Killing.UNIX_LINE_DISCARD) || stroke.runs(Killing.UNIX_WORD_RUBOUT)) {
      name = "";

    } else if (stroke.keys().equals("\t") || stroke.keys().equals(" ")) {
      complete();
    } else if (stroke.runs(Changing.SELF_INSERT)) {
      return add(stroke.keys());
    } else {
      return new Step.HandBack(stroke);
    }
    return this;
  }

  @Override
  public Step onPaste(String text) {
    listing = false;
    return add(text);
  }

  @Override
  public Step onUnknownSequence() {
    return this;
  }

  @Override
  public void show(View view) {
    view.showInstead("!", name, name.length());
    if (listing) {
      view.showBelowInstead(matches());
    }
  }

  private Step add(String text) {
    if (name.length() + text.length() > LONGEST) {
      editor.screen().ring();
    } else {
      name += text;
    }
    return this;
  }

  private void complete() {
    List<String> matches = matches();
    if (matches.isEmpty()) {
      editor.screen().ring();
      return;
    }
    String common = matches.get(0);
    while (!matches.get(matches.size() - 1).startsWith(common)) {
      common = common.substring(0, common.length() - 1);
    }
    listing = common.equals(name) && matches.size() > 1;
    name = common;
  }

  private List<String> matches() {
    return editor.registry().commands().stream()
        .map(Declaration::id)
        .filter(id -> id.startsWith(name))
        .sorted()
        .distinct()
        .toList();
  }
}
