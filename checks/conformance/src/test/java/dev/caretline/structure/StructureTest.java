package dev.caretline.structure;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The rules that keep the libraries easy to see through. */
class StructureTest {
  /** The exported types that may call back into the packages that implement them. */
  private static final Set<String> ENTRANCES =
      Set.of("LineReader", "Prompt", "History", "Completion", "Completer", "InitFile");

  @ParameterizedTest
  @FieldSource("dev.caretline.structure.Library#ALL")
  void packagesDependOneWay(Library library) throws Exception {
    PackageGraph graph = PackageGraph.of(library);
    library
        .exportedTypes()
        .filter(type -> ENTRANCES.contains(type.simpleName()))
        .forEach(type -> graph.ignoreUsesBy(type.name()));
    assertThat(graph.cycles()).isEmpty();
  }

  @Test
  void theWayBackFromAnEntranceIsSeen() throws Exception {
    Library core =
        Library.ALL.stream()
            .filter(library -> library.folder().equals("core"))
            .findAny()
            .orElseThrow();
    assertThat(PackageGraph.of(core).cycles()).anyMatch(edge -> edge.contains("LineReader uses"));
  }

  @Test
  void aCycleIsFoundHoweverLong() {
    PackageGraph graph = new PackageGraph();
    graph.add("a.A", "b.B");
    graph.add("b.B", "c.C");
    graph.add("c.C", "d.D");
    assertThat(graph.cycles()).isEmpty();
    graph.add("c.Other", "a.A");
    assertThat(graph.cycles())
        .containsExactly("a -> b: A uses B", "b -> c: B uses C", "c -> a: Other uses A");
  }

  @Test
  void noPublicFieldCanBeAssigned() {
    assertThat(allTypes().flatMap(type -> mutableFields(type.name(), type.tree()))).isEmpty();
  }

  @Test
  void noClassNameIsUsedTwice() {
    assertThat(
            allTypes()
                .collect(
                    groupingBy(Library.Type::simpleName, mapping(Library.Type::name, toList())))
                .values())
        .filteredOn(names -> names.size() > 1)
        .isEmpty();
  }

  @Test
  void coreExportsFewTypes() {
    List<String> exported =
        Library.ALL.stream()
            .filter(library -> library.folder().equals("core"))
            .flatMap(Library::exportedTypes)
            .map(Library.Type::simpleName)
            .toList();
    assertThat(exported).contains("LineReader", "Terminal").hasSizeLessThanOrEqualTo(40);
  }

  private static Stream<Library.Type> allTypes() {
    return Library.ALL.stream().flatMap(Library::types);
  }

  private static Stream<String> mutableFields(String name, ClassTree type) {
    Stream<String> own =
        Library.only(VariableTree.class, type.getMembers())
            .filter(field -> type.getKind() != Tree.Kind.INTERFACE)
            .filter(field -> field.getModifiers().getFlags().contains(Modifier.PUBLIC))
            .filter(field -> !field.getModifiers().getFlags().contains(Modifier.FINAL))
            .map(field -> name + "." + field.getName());
    return Stream.concat(
        own,
        Library.only(ClassTree.class, type.getMembers())
            .flatMap(nested -> mutableFields(name + "." + nested.getSimpleName(), nested)));
  }
}
