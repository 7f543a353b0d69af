package dev.caretline.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnippetsTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\n(.*?)^```");
  private static final Pattern CLASS = Pattern.compile("(?m)^(?:public |final )*class (\\w+)");

  /** What a snippet of plain statements may use without showing it. */
  private static final String SURROUNDINGS =
      """
      import static org.assertj.core.api.Assertions.assertThat;
      import dev.caretline.*; import dev.caretline.spi.*; import dev.caretline.virtual.*;
      import dev.caretline.completion.*; import dev.caretline.history.*; import dev.caretline.inputrc.*;
      import java.io.*; import java.nio.file.*; import java.time.*; import java.util.*;
      class Snippet { LineReader.Builder builder; LineReader reader; void run() throws Exception {
      %s
      } }
      """;

  @Test
  void everyJavaSnippetCompiles(@TempDir Path folder) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
    int count = 0;
    for (Path page : pages()) {
      for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); count++) {
        Matcher whole = CLASS.matcher(block.group(1));
        boolean isWhole = whole.find();
        String name = page.getFileName().toString().replaceAll("\\W", "_") + count;
        Path source =
            Files.createDirectory(folder.resolve(name))
                .resolve((isWhole ? whole.group(1) : "Snippet") + ".java");
        Files.writeString(
            source,
            "package "
                + name
                + "; "
                + (isWhole ? block.group(1) : SURROUNDINGS.formatted(block.group(1))));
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
  void everyLinkToAFileLeadsToOne() throws IOException {
    for (Path page : pages()) {
      Matcher link = Pattern.compile("]\\(([\\w./-]+)[#)]").matcher(Files.readString(page));
      while (link.find()) {
        assertThat(page.resolveSibling(link.group(1))).as("a link in %s", page).exists();
      }
    }
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> top = Files.list(Path.of("../.."));
        Stream<Path> docs = Files.list(Path.of("../../docs"))) {
      return Stream.concat(top, docs).filter(page -> page.toString().endsWith(".md")).toList();
    }
  }
}
