package dev.caretline.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnippetsTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)");
  private static final Pattern CLASS =
      Pattern.compile("(?m)^(?:public |final )*(?:class|record) (\\w+)");

  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;");

  /** A snippet of plain statements gets its page's imports, a builder and a reader. */
  private static final String SURROUNDINGS =
      """
      %s class Snippet { dev.caretline.LineReader.Builder builder; dev.caretline.LineReader reader; \
      void run() throws Exception { %s
      } }
      """;

  @Test
  void everyJavaSnippetCompilesWithTheImportsOfItsPage(@TempDir Path folder) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
    int count = 0;
    for (Path page : pages()) {
      String text = Files.readString(page);
      String imports = IMPORT.matcher(text).results().map(MatchResult::group).collect(joining());
      for (Matcher block = BLOCK.matcher(text); block.find(); count++) {
        String code = IMPORT.matcher(block.group(1)).replaceAll("");
        Matcher whole = CLASS.matcher(code);
        boolean isWhole = whole.find();
        // The compiler's messages then have the page's name and line numbers.
        String name = page.getFileName().toString().replaceAll("\\W", "_") + count;
        String padding = text.substring(0, block.start(1)).replaceAll("[^\n]", "");
        Path source =
            Files.createDirectory(folder.resolve(name))
                .resolve((isWhole ? whole.group(1) : "Snippet") + ".java");
        Files.writeString(
            source,
            "package "
                + name
                + "; "
                + padding
                + (isWhole ? imports + code : SURROUNDINGS.formatted(imports, code)));
        arguments.add(source.toString());
      }
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString(UTF_8)).isZero();
    assertThat(count).isPositive();
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    SoftAssertions softly = new SoftAssertions();
    for (Path page : pages()) {
      for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        boolean leads =
            Files.exists(target)
                && (link.group(2) == null || anchors(target).contains(link.group(2)));
        softly.assertThat(leads).as("%s in %s", link.group(), page).isTrue();
      }
    }
    softly.assertAll();
  }

  /** The headings, as GitHub spells them in an address. */
  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> top = Files.list(Path.of("../.."));
        Stream<Path> docs = Files.list(Path.of("../../docs"))) {
      return Stream.concat(top, docs).filter(page -> page.toString().endsWith(".md")).toList();
    }
  }
}
