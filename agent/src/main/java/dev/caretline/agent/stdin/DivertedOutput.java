package dev.caretline.agent.stdin;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.caretline.Command;
import dev.caretline.Line;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.agent.launch.Transcript;
import dev.caretline.agent.program.PrintedText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;

/**
 * What the program prints during one read. Whole lines go above the prompt. Text that stays without
 * a line end becomes the prompt, since one thread may read while another prompts.
 */
final class DivertedOutput
    implements Transcript.Diversion, UnaryOperator<String>, Command, AutoCloseable {
  /** A line is often written in pieces, which should not flash up as prompts. */
  private static final long SETTLING_MILLIS = 40;

  /** How long an exiting program waits for the screen. */
  private static final long DRAWING_MILLIS = 500;

  private final LineReader reader;
  private final Transcript transcript;
  private final Charset charset;
  private final String firstPrompt;
  private volatile String prompt;

  // Guarded by this, which is also held while printing so that lines keep their order.
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();
  private boolean started;
  private boolean ended;
  private boolean settling;
  private boolean heldIsPrompt;
  private boolean repeatsPrompt;

  DivertedOutput(LineReader reader, Transcript transcript) {
    this.reader = reader;
    this.transcript = transcript;
    charset = reader.terminal().charset();
    synchronized (this) {
      String printed = new String(transcript.divert(this), charset);
      firstPrompt = PrintedText.visible(printed.substring(printed.lastIndexOf('\n') + 1));
      prompt = firstPrompt;
    }
  }

  Prompt prompt() {
    return Prompt.of(this).alreadyShown().onStart(this);
  }

  @Override
  public String apply(String line) {
    return prompt;
  }

  /** The read has started, so that there is a prompt to print above. */
  @Override
  public synchronized void run(Line line, int count) {
    started = true;
    release();
  }

  @Override
  public synchronized boolean take(byte[] bytes, int offset, int length) {
    if (ended) {
      return false;
    }
    held.write(bytes, offset, length);
    heldIsPrompt = false;
    if (started) {
      release();
    }
    return true;
  }

  private void release() {
    byte[] bytes = held.toByteArray();
    int end = bytes.length;
    while (end > 0 && bytes[end - 1] != '\n') {
      end--;
    }
    if (bytes.length - end > Transcript.KEPT) {
      // Too long for a prompt. The cut is before the last character, which may not be whole.
      for (end = bytes.length - 1; end > bytes.length - 4 && (bytes[end] & 0xc0) == 0x80; ) {
        end--;
      }
    }
    if (end > 0) {
      held.reset();
      held.write(bytes, end, bytes.length - end);
      if (!prompt.equals(firstPrompt)) {
        prompt = firstPrompt;
        reader.refresh();
      }
      int length = bytes[end - 1] == '\n' ? end - 1 : end;
      reader.printAbove(PrintedText.visible(new String(bytes, 0, length, charset)));
    }
    if (held.size() > 0 && !settling) {
      settling = true;
      CompletableFuture.delayedExecutor(SETTLING_MILLIS, MILLISECONDS, Runnable::run)
          .execute(this::settle);
    }
  }

  private synchronized void settle() {
    settling = false;
    String text = PrintedText.visible(held.toString(charset));
    if (started && !ended && !PrintedText.withoutColours(text).isEmpty()) {
      heldIsPrompt = true;
      prompt = text;
      reader.refresh();
    }
  }

  /** The program is exiting during the read. Shows what is held, and lets later output through. */
  void finish() {
    settle();
    try {
      // The editor draws between one edit and the next.
      for (int i = 0; i < 2; i++) {
        reader.edit((line, count) -> {}).get(DRAWING_MILLIS, MILLISECONDS);
      }
    } catch (InterruptedException | ExecutionException | TimeoutException notDrawn) {
      // The exit cannot wait.
    }
    close();
  }

  /** Has the prompt printed again on closing, for a read that takes over from this one. */
  synchronized void repeatPrompt() {
    repeatsPrompt = true;
  }

  /** Prints what has not been shown, which may be the next prompt. */
  @Override
  public synchronized void close() {
    if (ended) {
      return;
    }
    String rest = (repeatsPrompt ? prompt : "") + (heldIsPrompt ? "" : held.toString(charset));
    try {
      if (!rest.isEmpty()) {
        byte[] bytes = rest.getBytes(charset);
        transcript.remember(bytes, 0, bytes.length);
        reader.terminal().write(rest);
      }
    } catch (IOException gone) {
      // The next read finds that out.
    } finally {
      ended = true;
      transcript.resume();
    }
  }
}
