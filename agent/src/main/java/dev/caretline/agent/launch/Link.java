package dev.caretline.agent.launch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * How a rewritten class reaches the agent. It finds this class by name in the system class loader
 * and calls it through an interface of the JDK, which works from any class loader or module.
 */
public final class Link implements BiFunction<Object, MethodHandles.Lookup, @Nullable Object> {
  /** For rewritten classes. */
  public Link() {}

  /** {@return the stream that the console should use, or the hook of a JLine reader, or null} */
  @Override
  public @Nullable Object apply(Object subject, MethodHandles.Lookup access) {
    Agent agent = Agent.installed();
    if (agent == null) {
      return null;
    }
    EditedInput input = agent.input();
    if (subject instanceof InputStream) {
      return input;
    } else if (subject instanceof OutputStream stream) {
      return input == null ? null : new OutputTap(stream, input.transcript());
    } else if (input != null) {
      input.noteJLine();
    }
    try {
      return agent.backend().adapt(subject, access);
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
      agent.options().explain("leaving JLine alone: " + e);
      return null;
    }
  }
}
