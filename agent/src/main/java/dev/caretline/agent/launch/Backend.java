package dev.caretline.agent.launch;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** The part of the agent that needs libraries, and so lives in the private class loader. */
public interface Backend {
  /** {@return JLine's reader class with calls to the agent} Throws if it is not as expected. */
  byte[] rewriteReader(byte[] original);

  /** {@return the JDK's console class with its streams passed through the agent} */
  byte[] rewriteConsole(byte[] original);

  /**
   * {@return what a rewritten JLine reader calls, or null to leave it alone}
   *
   * @param access has the rights of JLine's reader class
   */
  @Nullable Object adapt(Object reader, MethodHandles.Lookup access);

  /** {@return an editor for standard input, or null to leave that alone} */
  @Nullable LineSource openEditor(Transcript transcript);
}
