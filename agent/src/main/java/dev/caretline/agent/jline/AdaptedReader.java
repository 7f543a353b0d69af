package dev.caretline.agent.jline;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import org.jline.reader.CompletionMatcher;
import org.jline.reader.LineReader;
import org.jline.reader.MaskingCallback;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.utils.AttributedString;
import org.jspecify.annotations.Nullable;

/** Does by overriding what the agent does by rewriting. */
public final class AdaptedReader extends LineReaderImpl {
  private final ReaderAdapter adapter;

  private AdaptedReader(LineReaderImpl model) throws ReflectiveOperationException {
    super(model.getTerminal(), model.getAppName(), model.getVariables());
    setHistory(model.getHistory());
    setCompleter(model.getCompleter());
    setHighlighter(model.getHighlighter());
    setParser(model.getParser());
    setExpander(model.getExpander());
    getKeyMaps().putAll(model.getKeyMaps());
    for (Option option : Option.values()) {
      if (model.isSet(option) != isSet(option)) {
        option(option, model.isSet(option));
      }
    }
    // It has no getter. On the module path, a program sets its matcher on the reader instead.
    Field matcher = LineReaderImpl.class.getDeclaredField("completionMatcher");
    if (matcher.trySetAccessible()) {
      setCompletionMatcher((CompletionMatcher) matcher.get(model));
    }
    adapter = new ReaderAdapter(this, MethodHandles.lookup(), null);
  }

  /** {@return a reader with the parts and settings of one that was just built} */
  public static LineReader copyOf(LineReader model) {
    try {
      return new AdaptedReader((LineReaderImpl) model);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new IllegalStateException("the adapter needs JLine 3.21 or later, or JLine 4", e);
    }
  }

  @Override
  public String readLine(
      @Nullable String left,
      @Nullable String right,
      @Nullable MaskingCallback mask,
      @Nullable String initial) {
    String line = adapter.readLine(left, right, mask, initial);
    return line != null ? line : super.readLine(left, right, mask, initial);
  }

  @Override
  public void printAbove(String text) {
    if (!adapter.printAbove(text)) {
      super.printAbove(text);
    }
  }

  @Override
  public void printAbove(AttributedString text) {
    if (!adapter.printAbove(text.toAnsi())) {
      super.printAbove(text);
    }
  }

  @Override
  public void callWidget(String name) {
    if (!adapter.callWidget(name)) {
      super.callWidget(name);
    }
  }

  @Override
  public void runMacro(String keys) {
    if (!adapter.runMacro(keys)) {
      super.runMacro(keys);
    }
  }

  @Override
  public String getLastBinding() {
    String keys = adapter.lastBinding();
    return keys != null ? keys : super.getLastBinding();
  }

  @Override
  public boolean redrawLine() {
    return adapter.callWidget(REDRAW_LINE) || super.redrawLine();
  }

  @Override
  protected void redisplay(boolean flush) {
    if (!adapter.callWidget(REDISPLAY)) {
      super.redisplay(flush);
    }
  }
}
