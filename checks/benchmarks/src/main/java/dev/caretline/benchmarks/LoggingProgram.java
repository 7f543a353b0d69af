package dev.caretline.benchmarks;

import dev.caretline.LineReader;
import java.util.concurrent.locks.LockSupport;

/** Reads a line while another thread prints 10,000 numbered lines a second above it. */
final class LoggingProgram {
  private LoggingProgram() {}

  public static void main(String[] arguments) {
    try (LineReader reader = LineReader.builder("logging").build()) {
      Thread logger =
          new Thread(
              () -> {
                long start = System.nanoTime();
                for (long line = 0; line < Integer.MAX_VALUE; line++) {
                  LockSupport.parkNanos(start + line * 100_000 - System.nanoTime());
                  reader.printAbove("#" + line + ".");
                }
              });
      logger.setDaemon(true);
      logger.start();
      reader.readLine("> ");
    }
  }
}
