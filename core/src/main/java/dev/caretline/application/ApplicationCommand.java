package dev.caretline.application;

import dev.caretline.Command;
import dev.caretline.Line;
import dev.caretline.buffer.Buffer;
import dev.caretline.engine.Action;
import dev.caretline.engine.CommandFailure;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.settings.PromptOptions;
import dev.caretline.text.Graphemes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An application's command, and the {@link Line} through which it sees the editor. */
public final class ApplicationCommand implements Action {
  private final String name;
  private final Command body;

  ApplicationCommand(String name, Command body) {
    this.name = name;
    this.body = body;
  }

  /** The command that a read starts with, if it has one. */
  public static @Nullable Action firstOf(PromptOptions prompt) {
    Command first = prompt.onStart();
    return first == null ? null : new ApplicationCommand("the prompt's first command", first);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String id() {
    return name;
  }

  @Override
  public String description() {
    return "The application's own command.";
  }

  @Override
  public Step run(Editor editor, Invocation call) {
    Handle line = new Handle(editor, call);
    editor.buffer().beginGroup();
    try {
      body.run(line, call.count());
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw new CommandFailure(e);
    } finally {
      line.valid = false;
      editor.buffer().endGroupIfUsed();
    }
    if (line.accepts) {
      editor.accept();
    }
    return line.next;
  }

  private static final class Handle implements Line {
    private final Editor editor;
    private final Invocation call;
    private Step next = Step.DONE;
    private boolean valid = true;
    private boolean accepts;

    Handle(Editor editor, Invocation call) {
      this.editor = editor;
      this.call = call;
    }

    @Override
    public String text() {
      return buffer().toString();
    }

    @Override
    public int point() {
      return buffer().point();
    }

    @Override
    public void setPoint(int offset) {
      buffer().moveTo(boundary(offset));
    }

    @Override
    public int mark() {
      return buffer().mark();
    }

    @Override
    public void setMark(int offset) {
      buffer().setMark(boundary(offset));
    }

    @Override
    public void insert(String text) {
      buffer().insert(text);
    }

    @Override
    public void replace(int start, int end, String text) {
      buffer().replace(start, end, text);
    }

    @Override
    public void replaceAll(String text) {
      replace(0, buffer().length(), text);
    }

    @Override
    public String keys() {
      return call.keys();
    }

    @Override
    public boolean hasCount() {
      return call.counted();
    }

    @Override
    public void accept() {
      requireValid();
      accepts = true;
    }

    @Override
    public void pushInput(String keys) {
      editor().input().pushMacro(keys, 1);
    }

    @Override
    public void run(String command, int count) {
      Action action = editor().registry().require(command);
      Step step = editor.run(action, new Invocation(call.keys(), count, count != 1));
      while (step instanceof Step.Run run && run.binding() instanceof Action other) {
        step = editor.run(other, run.call());
      }
      if (step.equals(Step.BELL)) {
        bell();
      } else if (!step.equals(Step.DONE)) {
        next = step;
      }
    }

    @Override
    public void bell() {
      editor().screen().ring();
    }

    private int boundary(int offset) {
      Objects.checkIndex(offset, buffer().length() + 1);
      return Graphemes.floor(buffer(), offset);
    }

    private Buffer buffer() {
      return editor().buffer();
    }

    private Editor editor() {
      requireValid();
      return editor;
    }

    private void requireValid() {
      if (!valid) {
        throw new IllegalStateException("a Line is valid only while its command runs");
      }
    }
  }
}
