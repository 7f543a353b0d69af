package example;

import dev.caretline.LineReader;
import dev.caretline.completion.Completion;

/** Everything. The history, the init file and a third party's extension must all be found. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Completion words = Completion.ofWords("hello");
    try (LineReader reader = LineReader.builder("example").with(words).build()) {
      reader.readLine("> ");
      System.out.println("got " + reader.readLine("> "));
    }
  }
}
