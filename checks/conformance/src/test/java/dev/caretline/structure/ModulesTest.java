package dev.caretline.structure;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.RequiresTree;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** Holds each library's pom and module descriptor against the table in architecture.md. */
class ModulesTest {
  /** The table's word for each artifact or module that is not ours. */
  private static final Map<String, String> THIRD_PARTIES =
      Map.of(
          "jna.*|com\\.sun\\.jna",
          "jna",
          "(org\\.fusesource\\.)?jansi",
          "jansi",
          "asm.*",
          "asm",
          "jline.*",
          "jline");

  /** What is compiled against and is not needed at run time. */
  private static final List<String> ANNOTATIONS = List.of("jspecify", "org.jspecify");

  @ParameterizedTest
  @FieldSource("dev.caretline.structure.Library#ALL")
  void dependsOnlyOnWhatTheTableAllows(Library library) throws Exception {
    List<String> needed = new ArrayList<>(artifacts(library.folder() + "/pom.xml"));
    needed.addAll(artifacts("pom.xml"));
    library
        .directives(RequiresTree.class)
        .forEach(line -> needed.add(line.getModuleName().toString()));
    needed.removeAll(ANNOTATIONS);
    assertThat(table()).containsKey(library.folder());
    assertThat(needed).map(ModulesTest::wordFor).isSubsetOf(table().get(library.folder()));
  }

  @Test
  void theLibrariesAreFound() {
    assertThat(Library.ALL).map(Library::folder).contains("core", "history", "all");
  }

  /** The words of the last column, for each folder in the first. */
  private static Map<String, List<String>> table() throws IOException {
    String page = Files.readString(Library.ROOT.resolve("docs/architecture.md"));
    Map<String, List<String>> allowed = new TreeMap<>();
    page.substring(page.indexOf("| May depend on |"))
        .lines()
        .skip(2)
        .takeWhile(row -> row.startsWith("|"))
        .map(row -> row.split("\\|", -1))
        .forEach(cells -> words(cells[1]).forEach(folder -> allowed.put(folder, words(cells[3]))));
    return allowed;
  }

  private static List<String> words(String cell) {
    return Pattern.compile("[\\w./-]+")
        .matcher(cell.toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static List<String> artifacts(String pom) throws Exception {
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(Library.ROOT.resolve(pom).toFile());
    NodeList found =
        (NodeList)
            XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                    "(/project | //profile)/dependencies/dependency[not(scope = 'test')]/artifactId",
                    document,
                    XPathConstants.NODESET);
    List<String> artifacts = new ArrayList<>();
    for (int i = 0; i < found.getLength(); i++) {
      artifacts.add(found.item(i).getTextContent());
    }
    return artifacts;
  }

  private static String wordFor(String name) {
    for (Map.Entry<String, String> party : THIRD_PARTIES.entrySet()) {
      if (name.matches(party.getKey())) {
        return party.getValue();
      }
    }
    for (Library library : Library.ALL) {
      if (library.moduleName().equals(name)) {
        return library.folder();
      }
    }
    return name.replaceFirst("^caretline-", "");
  }
}
