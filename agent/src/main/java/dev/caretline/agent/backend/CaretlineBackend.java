package dev.caretline.agent.backend;

import dev.caretline.agent.launch.AgentOptions;
import dev.caretline.agent.launch.Backend;
import dev.caretline.agent.launch.Descriptors;
import dev.caretline.agent.launch.LineSource;
import dev.caretline.agent.launch.Transcript;
import dev.caretline.agent.program.Program;
import dev.caretline.agent.rewrite.AdapterLoader;
import dev.caretline.agent.rewrite.ConsoleRewriter;
import dev.caretline.agent.rewrite.ReaderRewriter;
import dev.caretline.agent.stdin.InputEditor;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Joins the agent to Caretline and ASM. */
public final class CaretlineBackend implements Backend {
  private final AgentOptions options;
  private final Instrumentation instrumentation;
  private final Program program;

  /** By JLine's reader class, so that an adapter goes when its copy of JLine is unloaded. */
  private final ClassValue<Optional<Class<?>>> hookClasses =
      new ClassValue<>() {
        @Override
        protected Optional<Class<?>> computeValue(Class<?> reader) {
          try {
            return Optional.of(AdapterLoader.hookClass(reader));
          } catch (IOException | ReflectiveOperationException | RuntimeException e) {
            options.explain("leaving JLine alone, as it is not a whole JLine 3.21 to 4: " + e);
            return Optional.empty();
          }
        }
      };

  /** For the agent, which finds this class by its name. */
  public CaretlineBackend(AgentOptions options, Instrumentation instrumentation) {
    this.options = options;
    this.instrumentation = instrumentation;
    program = new Program(options);
  }

  @Override
  public byte[] rewriteReader(byte[] original) {
    return ReaderRewriter.rewrite(original);
  }

  @Override
  public byte[] rewriteConsole(byte[] original) {
    return ConsoleRewriter.rewrite(original);
  }

  @Override
  public @Nullable Object adapt(Object reader, MethodHandles.Lookup access) {
    Optional<Class<?>> hook = hookClasses.get(access.lookupClass());
    try {
      return hook.isEmpty()
          ? null
          : hook.get()
              .getConstructor(Object.class, MethodHandles.Lookup.class, Program.class)
              .newInstance(reader, access, program);
    } catch (ReflectiveOperationException e) {
      Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
      options.explain("leaving JLine alone: " + cause);
      return null;
    }
  }

  @Override
  public @Nullable LineSource openEditor(Transcript transcript) {
    try {
      if (!Descriptors.areInteractive()) {
        options.explain("leaving System.in alone, since the standard streams are not a terminal");
        return null;
      } else if (!program.hasUsableOptions()) {
        return null;
      }
      NativeAccess.allow(instrumentation);
      return InputEditor.open(program, transcript);
    } catch (ReflectiveOperationException e) {
      options.explain("leaving System.in alone: " + e);
      return null;
    }
  }
}
