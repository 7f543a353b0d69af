package dev.caretline.agent.jline;

import dev.caretline.agent.program.Program;
import java.lang.invoke.MethodHandles;
import java.util.function.BiFunction;
import org.jline.reader.LineReader;
import org.jline.reader.MaskingCallback;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.utils.AttributedString;

/** What the methods of a rewritten JLine reader call, with their name and their arguments. */
public final class ReaderHook implements BiFunction<String, Object[], Object> {
  private final ReaderAdapter adapter;

  /** For the agent, while the reader is still being constructed. */
  public ReaderHook(Object reader, MethodHandles.Lookup access, Program program)
      throws ReflectiveOperationException {
    adapter = new ReaderAdapter((LineReaderImpl) reader, access, program);
  }

  /** {@return the method's result, or the arguments to have the method go on as it always did} */
  @Override
  public Object apply(String method, Object[] arguments) {
    Object first = arguments.length > 0 ? arguments[0] : "";
    Object answer =
        switch (method) {
          case "readLine" ->
              adapter.readLine(
                  (String) first,
                  (String) arguments[1],
                  (MaskingCallback) arguments[2],
                  (String) arguments[3]);
          case "printAbove" ->
              adapter.printAbove(
                  first instanceof AttributedString styled ? styled.toAnsi() : (String) first);
          case "callWidget" -> adapter.callWidget((String) first);
          case "runMacro" -> adapter.runMacro((String) first);
          case "getLastBinding" -> adapter.lastBinding();
          case "redrawLine" -> adapter.callWidget(LineReader.REDRAW_LINE);
          case "redisplay" -> adapter.callWidget(LineReader.REDISPLAY);
          default -> false;
        };
    return answer == null || answer.equals(false) ? arguments : answer;
  }
}
