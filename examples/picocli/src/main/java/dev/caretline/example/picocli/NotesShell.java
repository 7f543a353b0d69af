package dev.caretline.example.picocli;

import dev.caretline.LineReader;
import dev.caretline.completion.Candidate;
import dev.caretline.completion.CommandTree;
import dev.caretline.completion.Completer;
import dev.caretline.completion.Completion;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Keeps notes in memory. TAB completes commands, options and their values. */
@Command(name = "", subcommands = HelpCommand.class)
public final class NotesShell {
  enum Priority {
    LOW,
    NORMAL,
    URGENT
  }

  private final List<String> notes = new ArrayList<>();
  private final CommandLine commands = new CommandLine(this);

  public static void main(String[] arguments) {
    new NotesShell().run(LineReader.builder("notes"));
  }

  void run(LineReader.Builder builder) {
    try (LineReader reader =
        builder.with(Completion.of(tree(commands.getCommandSpec())).withMenu()).build()) {
      PrintWriter out = new PrintWriter(reader.printStream(), true, StandardCharsets.UTF_8);
      commands.setOut(out).setErr(out);
      for (String line; (line = reader.readLine("notes> ")) != null; ) {
        if (!line.isBlank()) {
          commands.execute(line.strip().split("\\s+", 0));
        }
      }
    }
  }

  /** The whole bridge: any picocli model becomes a completer. */
  static CommandTree tree(CommandSpec command) {
    CommandTree tree = CommandTree.of();
    for (OptionSpec option : command.options()) {
      Candidate name = Candidate.of(option.longestName(), String.join(" ", option.description()));
      tree = option.arity().max() > 0 ? tree.with(name, values(option)) : tree.with(name);
    }
    for (CommandLine sub : command.subcommands().values()) {
      String description = String.join(" ", sub.getCommandSpec().usageMessage().description());
      tree = tree.with(Candidate.of(sub.getCommandName(), description), tree(sub.getCommandSpec()));
    }
    return tree;
  }

  private static Completer values(ArgSpec argument) {
    List<String> values = new ArrayList<>();
    if (argument.completionCandidates() != null) {
      argument.completionCandidates().forEach(values::add);
    }
    return Completer.words(values);
  }

  @Command(description = "Adds a note")
  void add(
      @Option(names = "--priority", defaultValue = "NORMAL", description = "How much it matters")
          Priority priority,
      @Parameters(arity = "1..*", paramLabel = "WORD") List<String> words) {
    notes.add(priority + ": " + String.join(" ", words));
  }

  @Command(description = "Lists the notes")
  void list(@Option(names = "--sorted", description = "In alphabetical order") boolean sorted) {
    (sorted ? notes.stream().sorted() : notes.stream()).forEach(commands.getOut()::println);
  }
}
