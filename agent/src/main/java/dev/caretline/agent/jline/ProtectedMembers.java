package dev.caretline.agent.jline;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import java.util.Map;
import org.jline.reader.CompletionMatcher;
import org.jline.reader.LineReader;
import org.jline.reader.MaskingCallback;
import org.jline.reader.ParsedLine;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.utils.AttributedString;
import org.jspecify.annotations.Nullable;

/** What a JLine reader offers its subclasses. If a member is missing, the constructor throws. */
final class ProtectedMembers {
  private final LineReaderImpl reader;
  private final MethodHandles.Lookup access;
  private final VarHandle reading;
  private final VarHandle region;
  private final VarHandle state;
  private final VarHandle count;
  private final VarHandle prompt;
  private final VarHandle rightPrompt;
  private final VarHandle mask;
  private final VarHandle parsedLine;
  private final VarHandle commands;
  private final VarHandle matcher;
  private final VarHandle options;
  private final MethodHandle finish;
  private final Object normalState;

  ProtectedMembers(LineReaderImpl reader, MethodHandles.Lookup access)
      throws ReflectiveOperationException {
    this.reader = reader;
    this.access = access;
    reading = field("reading", boolean.class);
    state = field("state", LineReaderImpl.class.getDeclaredField("state").getType());
    region = field("regionActive", LineReader.RegionType.class);
    count = field("count", int.class);
    prompt = field("prompt", AttributedString.class);
    rightPrompt = field("rightPrompt", AttributedString.class);
    mask = field("maskingCallback", MaskingCallback.class);
    parsedLine = field("parsedLine", ParsedLine.class);
    commands = field("commandsBuffer", List.class);
    matcher = field("completionMatcher", CompletionMatcher.class);
    options = field("options", Map.class);
    MethodType ofText = MethodType.methodType(String.class, String.class);
    finish = access.findVirtual(LineReaderImpl.class, "finish", ofText);
    normalState = constant(state.varType(), "NORMAL");
  }

  private VarHandle field(String name, Class<?> type) throws ReflectiveOperationException {
    return access.findVarHandle(LineReaderImpl.class, name, type);
  }

  private static Object constant(Class<?> type, String name) throws NoSuchFieldException {
    for (Object constant : type.getEnumConstants()) {
      if (constant.toString().equals(name)) {
        return constant;
      }
    }
    throw new NoSuchFieldException(name);
  }

  /** A new reader's region counts as active, and JLine's highlighter would show it so. */
  void setReading(boolean value) {
    region.set(reader, LineReader.RegionType.NONE);
    reading.set(reader, value);
  }

  void setMask(@Nullable MaskingCallback value) {
    mask.set(reader, value);
  }

  void setParsedLine(@Nullable ParsedLine value) {
    parsedLine.set(reader, value);
  }

  /** Readies what JLine's own widgets read and write. */
  void beforeWidget(int repeats) {
    state.set(reader, normalState);
    count.set(reader, repeats);
  }

  /** {@code NORMAL}, or how one of JLine's own widgets has asked for the read to end. */
  String state() {
    return String.valueOf((Object) state.get(reader));
  }

  AttributedString prompt() {
    return (AttributedString) prompt.get(reader);
  }

  AttributedString rightPrompt() {
    return (AttributedString) rightPrompt.get(reader);
  }

  /** Whether {@code addCommandsInBuffer} has left lines, which JLine returns without reading. */
  boolean hasQueuedCommands() {
    return !((List<?>) commands.get(reader)).isEmpty();
  }

  CompletionMatcher matcher() {
    return (CompletionMatcher) matcher.get(reader);
  }

  @SuppressWarnings("unchecked") // the field's declared type
  Map<LineReader.Option, Boolean> options() {
    return (Map<LineReader.Option, Boolean>) options.get(reader);
  }

  /** Has JLine add a line to its history by the program's rules, and returns what it would. */
  String finish(String line) {
    try {
      return (String) finish.invoke(reader, line);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new UndeclaredThrowableException(e);
    }
  }
}
