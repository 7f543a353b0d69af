package dev.caretline.conformance;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds our names against GNU Readline 8.2's. The lists are what its {@code dump-functions} and
 * {@code dump-variables} print, and the three variables of its manual that the dump leaves out.
 */
class NamesTest {
  private static final Path NAMES = Path.of("src/test/resources/names");
  private static final Path DOCS = Path.of("../../docs");

  /** Where the effects of variables are tested. */
  private static final List<Path> EFFECT_TESTS =
      List.of(
          Path.of("src/test/java/dev/caretline/conformance/VariablesTest.java"),
          Path.of("../../core/src/test/java"),
          Path.of("../../history/src/test/java"),
          Path.of("../../inputrc/src/test/java"),
          Path.of("../../completion/src/test/java"));

  @Test
  void hasEveryCommand() throws IOException {
    assertThat(theirs("commands.txt")).hasSize(142).isSubsetOf(ourCommands());
  }

  @Test
  void hasEveryVariable() throws IOException {
    assertThat(theirs("variables.txt")).hasSize(49).isSubsetOf(ourVariables());
  }

  @Test
  void documentsEveryNameOfItsOwn() throws IOException {
    List<String> added = new ArrayList<>(ourCommands());
    added.addAll(ourVariables());
    added.removeAll(theirs("commands.txt"));
    added.removeAll(theirs("variables.txt"));
    // The reference page is made from these same names, so it proves nothing.
    String docs = textOf(DOCS).replace(Files.readString(DOCS.resolve("reference.md")), "");
    assertThat(added)
        .as("names that no page but the reference explains")
        .contains("redo")
        .filteredOn(name -> !docs.contains("`" + name + "`"))
        .isEmpty();
  }

  @Test
  void hasATestOrAReasonForEveryVariable() throws IOException {
    String page = Files.readString(DOCS.resolve("compatibility.md"));
    String reasons =
        page.substring(page.indexOf("## Variables without effect")).split("\n## ", 2)[0];
    StringBuilder tests = new StringBuilder();
    for (Path path : EFFECT_TESTS) {
      tests.append(textOf(path));
    }
    assertThat(ourVariables())
        .filteredOn(name -> !reasons.contains("`" + name + "`"))
        .filteredOn(name -> !Pattern.compile("[^\\w-]" + name + "[^\\w-]").matcher(tests).find())
        .isEmpty();
  }

  private static List<String> ourCommands() {
    return dumped("dump-functions", "(\\S+) (?:can be found on|is not bound) ");
  }

  private static List<String> ourVariables() {
    return dumped("dump-variables", "(\\S+) is set to ");
  }

  private static List<String> dumped(String command, String row) {
    return edit("C-o").bind("\\C-o", command).screen().lines().stream()
        .map(Pattern.compile(row)::matcher)
        .filter(Matcher::lookingAt)
        .map(match -> match.group(1))
        .toList();
  }

  /** Case does not matter in an init file, so {@code vi-bWord} is {@code vi-bword}. */
  private static List<String> theirs(String file) throws IOException {
    return Files.readString(NAMES.resolve(file)).toLowerCase(Locale.ROOT).lines().toList();
  }

  private static String textOf(Path root) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().matches(".*\\.(java|md)")).toList()) {
        text.append(Files.readString(file));
      }
    }
    return text.toString();
  }
}
