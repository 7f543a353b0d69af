package example;

import dev.caretline.LineReader;

/** Core and the POSIX terminal. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    try (LineReader reader = LineReader.builder("example").build()) {
      System.out.println("got " + reader.readLine("> "));
    }
  }
}
