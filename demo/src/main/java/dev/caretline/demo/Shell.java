package dev.caretline.demo;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.Refusal;
import dev.caretline.Style;
import dev.caretline.completion.Candidate;
import dev.caretline.completion.CommandTree;
import dev.caretline.completion.Completer;
import dev.caretline.completion.Completion;
import dev.caretline.history.History;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A shell that does little, with every feature of the editor turned on. */
final class Shell {
  private static final List<String> PLANETS =
      List.of("mercury", "venus", "earth", "mars", "jupiter", "saturn", "uranus", "neptune");

  private static final Style PROMPT = Style.color(32);

  private static final String KEYS =
      """

      The keys are bash's, and your ~/.inputrc applies. Also try:
        TAB       a menu of completions
        Right     take the dim suggestion; Alt-F takes one word
        Alt-Enter another line; Shift with an arrow selects
        C-x r     pick from the history by a fuzzy search
        C-x C-e   edit the line in $EDITOR
        C-x u     this program's own command: upper case""";

  private final History history;
  private final LineReader reader;
  private int reads;

  private Shell(History history, LineReader reader) {
    this.history = history;
    this.reader = reader;
  }

  static int run(LineReader.Builder builder, Path historyFile) {
    History history = History.inFile(historyFile).limit(1000).ignoreDuplicates();
    Queue<String> problems = new ConcurrentLinkedQueue<>();
    builder
        .with(history)
        .with(Completion.of(commands()).asYouType().withFuzzyMatching().withQuoting())
        .suggestions(history::suggest)
        .highlighter(Syntax::highlight)
        .multiLine(Syntax::isComplete, "")
        .continuation(
            (number, before) ->
                Style.DIM.paint(number + (Syntax.isInQuote(before) ? "\"" : "(")) + " ")
        .indentation((number, before) -> Syntax.isInQuote(before) ? "" : "  ")
        .validator(Shell::check)
        .matchBrackets()
        .selection()
        .clipboard()
        .promptMarks()
        .command(
            "upcase-line", (line, count) -> line.replaceAll(line.text().toUpperCase(Locale.ROOT)))
        .bind("\\C-xu", "upcase-line")
        .bind("\\C-xr", "fuzzy-search-history")
        .externalEditor(".txt")
        .diagnostics(problem -> problems.add(problem.toString()));
    try (LineReader reader = builder.build()) {
      Shell shell = new Shell(history, reader);
      reader.captureOutput();
      do {
        for (String problem; (problem = problems.poll()) != null; ) {
          reader.printAbove(visible(problem));
        }
      } while (shell.readAndRun());
    }
    return 0;
  }

  /** Text from outside with a question mark for each control character but tab and newline. */
  static String visible(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\t\n]]", "?");
  }

  private static @Nullable Refusal check(String line) {
    String operand = line.strip().replaceFirst("\\S*\\s*", "");
    return Builtin.of(line).orElse(null) == Builtin.VISIT && !PLANETS.contains(operand)
        ? new Refusal("No such planet; try TAB.")
        : null;
  }

  private static Completer commands() {
    CommandTree tree = CommandTree.of();
    for (Builtin command : Builtin.values()) {
      Completer operands = command == Builtin.VISIT ? word -> slowly(PLANETS) : Completer.files();
      tree = tree.with(Candidate.of(command.word(), command.description), operands);
    }
    return tree.orElse(
        word -> word.preceding().isEmpty() ? List.of() : Completer.files().complete(word));
  }

  private static List<String> slowly(List<String> answer) throws InterruptedException {
    Thread.sleep(1000);
    return answer;
  }

  private boolean readAndRun() {
    reads++;
    Prompt prompt =
        Prompt.of(
                line ->
                    (Builtin.of(line).isPresent() ? Syntax.COMMAND : PROMPT)
                            .and(Style.BOLD)
                            .paint("caretline")
                        + "> ")
            .transientPrompt(PROMPT.paint(">") + " ")
            .placeholder("help, or TAB")
            .right(Style.DIM.paint("#" + reads))
            .status(
                line ->
                    Builtin.of(line)
                        .map(
                            command ->
                                Style.DIM.paint(command.usage() + ": " + command.description))
                        .orElse(""));
    ReadResult result = reader.read(prompt);
    if (result instanceof ReadResult.Accepted accepted) {
      return execute(accepted.text().strip());
    }
    return result instanceof ReadResult.Interrupted;
  }

  private boolean execute(String line) {
    Builtin command = Builtin.of(line).orElse(null);
    if (command == null) {
      if (!line.isEmpty()) {
        print("You typed: " + line);
      }
      return true;
    }
    String operand = line.substring(command.word().length()).strip().replace("\"", "");
    switch (command) {
      case HELP -> help();
      case ECHO -> print(operand);
      case LS -> list(operand.isEmpty() ? "." : operand.replace("\\ ", " "));
      case HISTORY -> latest();
      case LOGIN -> login();
      case TICKER -> tick(10);
      case VISIT -> print("Greetings from " + operand + ".");
      case EXIT -> {}
    }
    return command != Builtin.EXIT;
  }

  private void help() {
    for (Builtin command : Builtin.values()) {
      print("  %-13s %s".formatted(command.usage(), command.description));
    }
    print(KEYS);
  }

  private void list(String folder) {
    String[] names =
        new File(folder.matches("~(/.*)?") ? Main.home() + folder.substring(1) : folder).list();
    if (names == null) {
      print(folder + ": not a folder that can be read");
    } else {
      Arrays.stream(names).sorted().forEach(this::print);
    }
  }

  private void latest() {
    List<History.Entry> entries = history.entries();
    for (History.Entry entry : entries.subList(Math.max(0, entries.size() - 20), entries.size())) {
      print("%5d  %s".formatted(entry.number(), entry.text()));
    }
  }

  private void login() {
    char[] password = reader.readPassword(Prompt.of("Password: ").mask("*"));
    if (password != null) {
      print("Forgot all " + password.length + " characters.");
      Arrays.fill(password, '\0');
    }
  }

  private void tick(int left) {
    CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS)
        .execute(
            () -> {
              System.out.println("tick " + left);
              if (left > 1) {
                tick(left - 1);
              }
            });
  }

  private void print(String text) {
    reader.printAbove(visible(text));
  }
}
