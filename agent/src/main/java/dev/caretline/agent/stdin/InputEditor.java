package dev.caretline.agent.stdin;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.agent.launch.LineSource;
import dev.caretline.agent.launch.Transcript;
import dev.caretline.agent.program.Program;
import dev.caretline.completion.Completion;
import dev.caretline.history.History;
import dev.caretline.spi.SpecialKey;
import dev.caretline.spi.Terminal;
import org.jspecify.annotations.Nullable;

/** Does for standard input what the terminal's driver did, with Readline's keys. */
public final class InputEditor implements LineSource, Runnable {
  private final LineReader reader;
  private final Terminal terminal;
  private final Transcript transcript;
  private final Program program;
  private final History history;
  private volatile @Nullable DivertedOutput diverted;
  private volatile boolean exiting;

  private InputEditor(LineReader reader, Transcript transcript, Program program, History history) {
    this.history = history;
    this.reader = reader;
    this.transcript = transcript;
    this.program = program;
    terminal = reader.terminal();
  }

  /** {@return an editor, or null if the terminal cannot have one} */
  public static @Nullable LineSource open(Program program, Transcript transcript) {
    History history = program.history().autoAdd(false);
    LineReader.Builder builder = program.builder().with(history);
    if (!program.words().isEmpty()) {
      builder.with(Completion.ofWords(program.words()));
    }
    LineReader reader = builder.build();
    if (reader.terminal().type().equals("dumb")) {
      program.explain("leaving System.in alone on a dumb terminal: " + reader.terminalChoice());
      reader.close();
      return null;
    }
    program.explain("editing System.in: " + reader.terminalChoice());
    InputEditor editor = new InputEditor(reader, transcript, program, history);
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(null, editor, "caretline-output", 0, false));
    } catch (IllegalStateException alreadyExiting) {
      editor.exiting = true;
    }
    return editor;
  }

  /** The JVM is exiting, and none of the program's last words may be held back. */
  @Override
  public void run() {
    exiting = true;
    DivertedOutput output = diverted;
    if (output != null) {
      output.finish();
    }
  }

  @Override
  public byte @Nullable [] nextLine(boolean typedAhead) {
    boolean isSecret = SecretPrompts.isAsking(new String(transcript.recent(), terminal.charset()));
    // Programs hide a password in ways of their own, which an editor would defeat. But one that was
    // typed ahead has had no echo, and its Enter is not yet a newline.
    if (isSecret && !typedAhead) {
      program.explain("leaving a read alone, since its prompt asks for a secret");
      return null;
    } else if ((!isSecret && !terminal.isCooked()) || exiting) {
      return null;
    }
    String line = read(isSecret);
    return (line == null ? "" : line + System.lineSeparator()).getBytes(terminal.charset());
  }

  /** As on the stock stream, an interrupt of the thread does not end the read. */
  private @Nullable String read(boolean isSecret) {
    boolean interrupted = Thread.interrupted();
    try {
      for (String typed = ""; ; ) {
        try (DivertedOutput output = new DivertedOutput(reader, transcript)) {
          diverted = output;
          if (exiting) {
            output.finish();
          }
          Prompt prompt = output.prompt().initialText(typed);
          ReadResult result = reader.read(isSecret ? prompt.mask("") : prompt);
          if (result instanceof ReadResult.Accepted line) {
            if (!isSecret && !SecretPrompts.isAsking(output.apply(""))) {
              remember(line.text());
            }
            return line.text();
          } else if (!(result instanceof ReadResult.Interrupted unfinished)) {
            return null;
          } else if (Thread.interrupted()) {
            interrupted = true;
            typed = unfinished.text();
            output.repeatPrompt();
            continue;
          }
        }
        typed = "";
        terminal.signal(SpecialKey.INTERRUPT);
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** The later lines of a paste answer prompts that are yet to come, perhaps for a password. */
  private void remember(String text) {
    String first = text.substring(0, (text + "\n").indexOf('\n'));
    if (!first.isBlank()) {
      history.add(first);
    }
  }
}
