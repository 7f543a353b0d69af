package dev.caretline.agent.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/** A program that knows nothing of line editing. It repeats each line, and obeys a few. */
public final class StdinSample {
  private StdinSample() {}

  @SuppressWarnings("SystemConsoleNull") // only asked for on a terminal
  public static void main(String[] args) throws Exception {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    System.out.print("in> ");
    for (String line; (line = in.readLine()) != null; System.out.print("in> ")) {
      String answer =
          switch (line) {
            case "console" -> System.console().readLine("name? ");
            case "hidden" -> new String(System.console().readPassword("say: "));
            case "login" -> ask("Password: ", in);
            case "noecho" -> with("-echo", "echo", "quiet: ", in::readLine);
            case "raw" -> with("-icanon", "icanon", "key: ", () -> "code " + in.read());
            case "poll" -> poll(in);
            case "interrupt" -> interrupted(in);
            case "log" -> log(in);
            case "direct" -> askDirectly(in);
            case "leave" -> leaveWhileReading(in);
            case "peek" ->
                visible("dev.caretline.LineReader", "org.objectweb.asm.Type", "com.sun.jna.Native");
            default -> line;
          };
      System.out.println("[" + answer + "]");
    }
  }

  private static String ask(String prompt, BufferedReader in) throws IOException {
    System.err.print(prompt);
    return in.readLine();
  }

  private static String with(String mode, String back, String prompt, Callable<String> read)
      throws Exception {
    new ProcessBuilder("stty", mode).inheritIO().start().waitFor();
    System.out.print(prompt);
    String answer = read.call();
    new ProcessBuilder("stty", back).inheritIO().start().waitFor();
    return answer;
  }

  private static String poll(BufferedReader in) throws Exception {
    System.out.print("polling: ");
    while (!in.ready()) {
      Thread.sleep(5);
    }
    return in.readLine();
  }

  /** Prints from another thread once a file appears. */
  private static String log(BufferedReader in) throws IOException {
    new Thread(
            () -> {
              awaitFile("go");
              System.out.printf("%s %d%n", "news", 1);
              System.err.println("news 2");
              System.out.print("later> ");
              awaitFile("again");
              System.out.println("done");
            })
        .start();
    return ask("wait> ", in);
  }

  /** Prints as Jansi's streams do. */
  private static String askDirectly(BufferedReader in) throws IOException {
    PrintStream before = System.out;
    System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
    System.out.print("Password? ");
    String answer = in.readLine();
    System.setOut(before);
    return answer;
  }

  /** Closes the input and exits from another thread, once a file appears. */
  private static String leaveWhileReading(BufferedReader in) throws IOException {
    Callable<Void> leave =
        () -> {
          awaitFile("go");
          System.in.close();
          System.out.print("last words");
          System.exit(3);
          return null;
        };
    new Thread(new FutureTask<>(leave)).start();
    return in.readLine();
  }

  private static void awaitFile(String name) {
    while (!new java.io.File(name).exists()) {
      java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
    }
  }

  private static String interrupted(BufferedReader in) throws IOException {
    Thread.currentThread().interrupt();
    return ask("still: ", in) + " " + Thread.interrupted();
  }

  private static String visible(String... classes) {
    for (String name : classes) {
      if (ClassLoader.getSystemResource(name.replace('.', '/') + ".class") != null) {
        return "sees " + name;
      }
    }
    return "sees nothing";
  }
}
