package dev.caretline.agent.launch;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import org.jspecify.annotations.Nullable;

/** What {@code -javaagent} starts. Nothing that goes wrong in it may reach the program. */
public final class Agent implements ClassFileTransformer {
  /** How the name of JLine's reader ends, wherever it has been relocated to. */
  public static final String READER_CLASS = "/reader/impl/LineReaderImpl";

  /** The feature release, which {@link Runtime#version} is slow to work out. */
  static final int JDK = Integer.getInteger("java.specification.version", 17);

  private static volatile @Nullable Agent installed;

  private final Instrumentation instrumentation;
  private volatile AgentOptions options;
  private volatile @Nullable EditedInput input;
  private volatile @Nullable Backend backend;

  private Agent(AgentOptions options, Instrumentation instrumentation) {
    this.options = options;
    this.instrumentation = instrumentation;
  }

  /** Called by the JVM. If the flag is given twice, the later options hold. */
  public static void premain(@Nullable String text, Instrumentation instrumentation) {
    AgentOptions options = new AgentOptions(text == null ? "" : text);
    try {
      Agent earlier = installed;
      if (earlier != null) {
        earlier.options = options;
      } else if (!Descriptors.mayBeTerminal(Descriptors.IN)) {
        options.explain("doing nothing, since standard input is not a terminal");
      } else {
        new Agent(options, instrumentation).install();
      }
    } catch (RuntimeException | LinkageError e) {
      options.explain("doing nothing: " + e);
    }
  }

  static @Nullable Agent installed() {
    return installed;
  }

  private void install() {
    installed = this;
    instrumentation.addTransformer(this);
    if (!Descriptors.mayBeTerminal(Descriptors.OUT)) {
      options.explain("leaving System.in alone, since standard output is not a terminal");
      return;
    }
    Transcript transcript = new Transcript();
    System.setOut(TappedStream.of(System.out, "stdout", transcript));
    if (Descriptors.errorsGoToTerminal()) {
      System.setErr(TappedStream.of(System.err, "stderr", transcript));
    }
    EditedInput edited = new EditedInput(this, System.in, transcript);
    input = edited;
    System.setIn(new BufferedInputStream(edited));
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable Module module,
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    if (name == null || redefined != null) {
      return null;
    }
    boolean isReader = name.endsWith(READER_CLASS) && !name.startsWith("jdk/internal/");
    if (!isReader && !(loader == null && input != null && isConsole(name))) {
      return null;
    }
    try {
      return isReader ? backend().rewriteReader(bytes) : backend().rewriteConsole(bytes);
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
      options.explain("leaving " + name.replace('/', '.') + " alone: " + e);
      return null;
    }
  }

  /** The first class opens the console's streams up to JDK 19, and the second after that. */
  private static boolean isConsole(String name) {
    return name.equals(JDK < 20 ? "java/io/Console" : "jdk/internal/io/JdkConsoleImpl");
  }

  AgentOptions options() {
    return options;
  }

  @Nullable EditedInput input() {
    return input;
  }

  /** Takes no lock, since it runs inside class loading. A race only wastes a loader. */
  Backend backend() throws IOException, ReflectiveOperationException {
    Backend loaded = backend;
    if (loaded == null) {
      loaded =
          PrivateLoader.open()
              .loadClass("dev.caretline.agent.backend.CaretlineBackend")
              .asSubclass(Backend.class)
              .getConstructor(AgentOptions.class, Instrumentation.class)
              .newInstance(options, instrumentation);
      backend = loaded;
    }
    return loaded;
  }
}
