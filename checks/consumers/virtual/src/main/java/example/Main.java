package example;

import dev.caretline.LineReader;
import dev.caretline.virtual.VirtualTerminal;

/** Core and the virtual terminal. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    VirtualTerminal terminal = new VirtualTerminal().press("world C-a hello SPC RET");
    try (LineReader reader = LineReader.builder("example").terminal(terminal).build()) {
      System.out.println("got " + reader.readLine("> "));
    }
  }
}
