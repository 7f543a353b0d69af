package dev.caretline.posix;

import com.sun.jna.NativeLibrary;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.process.SignalRelay;
import dev.caretline.testing.pty.Command;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The program that the tests put on a terminal. Some lines and keys are orders to it. It gets the
 * tests' own {@code caretline.posix} and {@code caretline.stty}, so they can run on each back end.
 */
final class App {
  static final String ON_JNA = "-Dcaretline.posix=jna";
  static final String ON_STTY = "-Dcaretline.posix=stty";
  static final String BY_DEFAULT = "-Dcaretline.posix=";

  static final String EXIT_FROM_ANOTHER_THREAD = "\030e";
  static final String CLOSE_FROM_ANOTHER_THREAD = "\030c";
  static final String INTERRUPT_FROM_ANOTHER_THREAD = "\030i";
  static final String SET_PARTING = "\030p";
  static final String THROW = "\030t";

  private final Thread main = Thread.currentThread();
  private final LineReader reader =
      LineReader.builder("app")
          .command("exit", (line, count) -> whenBlocked(() -> System.exit(7)))
          .command("close", (line, count) -> whenBlocked(this::close))
          .command("interrupt", (line, count) -> whenBlocked(main::interrupt))
          .command(
              "throw",
              (line, count) -> {
                throw new OutOfMemoryError("thrown on purpose");
              })
          .command("part", (line, count) -> whenBlocked(this::setParting))
          .bind("\\C-xp", "part")
          .bind("\\C-xe", "exit")
          .bind("\\C-xc", "close")
          .bind("\\C-xi", "interrupt")
          .bind("\\C-xt", "throw")
          .build();

  private final List<LineReader.Scope> scopes = new ArrayList<>();
  private String parting = "";

  private App() {}

  static Command command(String... jvmOptions) {
    return Command.of(words(jvmOptions));
  }

  private static List<String> words(String... jvmOptions) {
    List<String> options = new ArrayList<>();
    for (String property : List.of("caretline.posix", "caretline.stty")) {
      if (System.getProperty(property) != null) {
        options.add("-D" + property + "=" + System.getProperty(property));
      }
    }
    options.addAll(List.of(jvmOptions));
    return Command.javaWords(options, App.class);
  }

  /** A script in which {@code "$@"} starts the program. */
  static Command inScript(String script) {
    return under("sh", "-c", script, "sh");
  }

  /** The same, without the entries of the class path that match a pattern. */
  static Command inScriptWithout(String entries, String script) {
    List<String> words = new ArrayList<>(List.of("sh", "-c", script, "sh"));
    words.addAll(words("-cp", classPathWithout(entries)));
    return Command.of(words);
  }

  static String classPathWithout(String pattern) {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> !entry.matches(pattern))
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** The program's words, after others. */
  static Command under(String... first) {
    List<String> words = new ArrayList<>(List.of(first));
    words.addAll(words());
    return Command.of(words);
  }

  public static void main(String[] arguments) throws Exception {
    App app = new App();
    for (String line; (line = app.reader.readLine("> ")) != null; ) {
      app.obey(line);
    }
    System.out.println("ended, flag " + Thread.interrupted());
  }

  private void obey(String line) throws IOException, InterruptedException {
    String[] words = line.split(" ", 2);
    switch (words[0]) {
      case "run" -> run(words[1]);
      case "read" -> System.out.println(reader.read(Prompt.of("? ")) + " " + Thread.interrupted());
      case "time-out" -> {
        System.out.println(reader.read(Prompt.of("? ").timeout(Duration.ofMillis(1))));
        run(words[1]);
      }
      case "handle" -> handle(words[1], () -> System.out.println("handled " + words[1]));
      case "halt-on" -> handle(words[1], () -> Runtime.getRuntime().halt(9));
      case "ask-at-exit" -> atExit(() -> System.out.println("[" + ask("save? ") + "]"));
      case "join-at-exit" -> atExit(this::closeAndJoin);
      case "dawdle-at-exit" -> atExit(() -> sleep(300));
      case "describe" -> {
        System.out.println(reader.terminal().type() + " " + reader.terminal().size());
        System.out.println(reader.terminal().charset() + " " + reader.terminalChoice());
        System.out.println("driver " + reader.terminal().driver() + ".");
      }
      case "cooked" -> System.out.println("cooked " + reader.terminal().isCooked());
      case "catch" ->
          scopes.add(reader.onInterrupt(() -> System.out.println("caught " + words[1])));
      case "release" -> scopes.get(Integer.parseInt(words[1])).close();
      case "work" -> {
        System.out.println("working");
        System.out.println("worked " + (char) new FileInputStream(FileDescriptor.in).read());
      }
      case "secret" -> {
        System.out.println("hidden " + reader.terminal().canHideInput());
        char[] secret = reader.readPassword(Prompt.of("pw: ").timeout(Duration.parse(words[1])));
        System.out.println(
            secret == null ? "no secret" : new StringBuilder().append(secret).reverse());
      }
      case "masked" -> System.out.println(reader.read(Prompt.of("pw: ").mask("")));
      case "hand-over" -> {
        System.out.println(reader.read(Prompt.of("? ").timeout(Duration.ofMillis(50))));
        reader.close();
        run(words[1]);
      }
      case "part" -> parting = words[1];
      case "use-jna" -> {
        System.out.println("path " + System.getProperty("jna.platform.library.path"));
        System.out.println("boot " + System.getProperty("jna.boot.library.path"));
        System.out.println(
            "abs "
                + NativeLibrary.getInstance("c").getFunction("abs").invokeInt(new Object[] {-4}));
      }
      default -> System.out.println("got[" + ascii(line) + "]");
    }
  }

  private static String ascii(String text) {
    return text.codePoints()
        .mapToObj(c -> c < 0x7f ? Character.toString(c) : String.format("U+%04X", c))
        .collect(Collectors.joining());
  }

  private static String ask(String question) {
    try (LineReader another = LineReader.builder("app").build()) {
      return another.readLine(question);
    }
  }

  private static void run(String script) throws IOException, InterruptedException {
    new ProcessBuilder("sh", "-c", script).inheritIO().start().waitFor();
  }

  private static void handle(String signal, Runnable action) {
    new SignalRelay(signal) {
      @Override
      protected void onSignal() {
        action.run();
      }
    }.install();
  }

  private static void atExit(Runnable action) {
    Runtime.getRuntime().addShutdownHook(new Thread(action));
  }

  private void setParting() {
    reader.terminal().setParting(parting);
    System.out.println("parting is set");
  }

  private void close() {
    reader.close();
  }

  private void closeAndJoin() {
    close();
    while (main.isAlive()) {
      sleep(1);
    }
  }

  private void whenBlocked(Runnable action) {
    new Thread(
            () -> {
              while (Arrays.stream(main.getStackTrace())
                  .noneMatch(frame -> frame.getMethodName().matches("select|read0"))) {
                sleep(1);
              }
              action.run();
            })
        .start();
  }

  private static void sleep(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
