package dev.caretline.example.sql;

import dev.caretline.completion.Candidate;
import dev.caretline.completion.Completer;
import dev.caretline.completion.Word;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Offers what may stand at the cursor: keywords, tables, or the columns of the tables in use. */
record SqlCompleter(Supplier<Schema> schema, Supplier<Collection<String>> variables)
    implements Completer {
  private static final Set<String> BEFORE_A_TABLE =
      Set.of("from", "join", "into", "update", "table", "references");
  private static final List<String> FIRST_WORDS =
      List.of(
          "select",
          "insert",
          "update",
          "delete",
          "create",
          "alter",
          "drop",
          "explain",
          "with",
          "begin",
          "commit",
          "rollback",
          "truncate");

  /** Where the word before the cursor starts. In a string or a comment, that is where they do. */
  static int wordStart(String line, int point) {
    if (ShellCommand.startsIn(line)) {
      return line.lastIndexOf(' ', point - 1) + 1;
    }
    return Token.allIn(line.substring(0, point)).stream()
        .filter(token -> token.end() == point && token.kind() != Token.Kind.SYMBOL)
        .mapToInt(Token::start)
        .findAny()
        .orElse(point);
  }

  @Override
  public List<Candidate> complete(Word word) {
    if (ShellCommand.startsIn(word.line())) {
      return ofShellCommand(word);
    }
    List<Token> statement = statementAround(word);
    List<String> before =
        statement.stream().filter(token -> token.end() <= word.start()).map(Token::name).toList();
    if (before.isEmpty()) {
      return keywords(FIRST_WORDS, word);
    }
    String previous = before.get(before.size() - 1);
    if (BEFORE_A_TABLE.contains(previous)) {
      return tables();
    }
    Map<String, String> inUse = tablesByAlias(statement);
    if (previous.equals(".") && before.size() > 1) {
      String alias = before.get(before.size() - 2);
      return columns(List.of(inUse.getOrDefault(alias, alias)));
    }
    List<Candidate> candidates =
        new ArrayList<>(
            columns(
                inUse.isEmpty()
                    ? schema.get().tables().keySet()
                    : new LinkedHashSet<>(inUse.values())));
    if (!word.text().isEmpty()) {
      candidates.addAll(keywords(Syntax.KEYWORDS, word));
    }
    return candidates;
  }

  private List<Candidate> ofShellCommand(Word word) {
    String before = word.line().substring(0, word.start()).strip();
    if (before.isEmpty()) {
      return Stream.of(ShellCommand.values())
          .map(command -> Candidate.of(command.word, command.description))
          .toList();
    } else if (before.equals(ShellCommand.SET.word)) {
      return variables.get().stream().map(Candidate::of).toList();
    }
    return before.equals(ShellCommand.DESCRIBE.word) ? tables() : List.of();
  }

  /** The statement goes on past the cursor, since {@code from} comes after the columns. */
  private static List<Token> statementAround(Word word) {
    List<Token> statement = new ArrayList<>();
    for (Token token : Token.codeIn(word.line())) {
      if (!token.is(";")) {
        statement.add(token);
      } else if (token.start() < word.start()) {
        statement.clear();
      } else {
        break;
      }
    }
    return statement;
  }

  /** A table with no alias stands under its own name. */
  private Map<String, String> tablesByAlias(List<Token> statement) {
    List<String> names =
        statement.stream().map(Token::name).filter(name -> !name.equals("as")).toList();
    Map<String, String> tables = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      if (schema.get().tables().containsKey(names.get(i))) {
        tables.put(names.get(i), names.get(i));
        tables.putIfAbsent(names.get(Math.min(i + 1, names.size() - 1)), names.get(i));
      }
    }
    return tables;
  }

  private List<Candidate> tables() {
    return schema.get().tables().keySet().stream()
        .map(table -> Candidate.of(table).withSuffix("").inGroup("tables"))
        .toList();
  }

  private List<Candidate> columns(Collection<String> tables) {
    List<Candidate> columns = new ArrayList<>();
    for (String table : tables) {
      for (Schema.Column column : schema.get().columnsOf(table)) {
        columns.add(Candidate.of(column.name(), column.type()).withSuffix("").inGroup("columns"));
      }
    }
    return columns;
  }

  /** Someone who starts a keyword in capitals gets the rest in capitals. */
  private static List<Candidate> keywords(Collection<String> keywords, Word word) {
    boolean upper = !word.text().isEmpty() && Character.isUpperCase(word.text().charAt(0));
    return keywords.stream()
        .map(
            keyword ->
                Candidate.of(upper ? keyword.toUpperCase(Locale.ROOT) : keyword)
                    .inGroup("keywords"))
        .toList();
  }
}
