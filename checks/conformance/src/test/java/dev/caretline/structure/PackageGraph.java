package dev.caretline.structure;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** Which classes use which, across the packages of one library. */
final class PackageGraph {
  private static final Pattern JDEPS_ROW =
      Pattern.compile("(?m)^ +(dev\\.[\\w.]+)\\S* +-> (dev\\.[\\w.]+)");
  private static final Pattern CLASS_NAME = Pattern.compile("dev\\.caretline[a-z.]*\\.[A-Z]\\w*");

  private final Set<Use> uses = new LinkedHashSet<>();

  private record Use(String user, String used) {
    String from() {
      return user.substring(0, user.lastIndexOf('.'));
    }

    String to() {
      return used.substring(0, used.lastIndexOf('.'));
    }

    @Override
    public String toString() {
      return user.substring(from().length() + 1) + " uses " + used.substring(to().length() + 1);
    }
  }

  /** What {@code jdeps} finds; or the imports, for a library that is not on the class path. */
  static PackageGraph of(Library library) {
    PackageGraph graph = new PackageGraph();
    try {
      for (Library.Type type : library.types().limit(1).toList()) {
        graph.addCompiled(Class.forName(type.name(), false, PackageGraph.class.getClassLoader()));
      }
    } catch (ClassNotFoundException e) {
      library.types().forEach(graph::addImports);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
    return graph;
  }

  private void addCompiled(Class<?> member) throws URISyntaxException {
    Path classes = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    StringWriter output = new StringWriter();
    PrintWriter to = new PrintWriter(output);
    ToolProvider.findFirst("jdeps")
        .orElseThrow()
        .run(
            to,
            to,
            "-verbose:class",
            "-filter:none",
            "--ignore-missing-deps",
            "--multi-release",
            "17",
            "-cp",
            System.getProperty("java.class.path"),
            classes.toString());
    assertThat(output.toString()).as("the output of jdeps").containsPattern(JDEPS_ROW);
    JDEPS_ROW.matcher(output.toString()).results().forEach(row -> add(row.group(1), row.group(2)));
  }

  private void addImports(Library.Type type) {
    CLASS_NAME
        .matcher(type.file().getImports().toString())
        .results()
        .forEach(name -> add(type.name(), name.group()));
  }

  void add(String user, String used) {
    Use use = new Use(user, used);
    if (!use.from().equals(use.to())) {
      uses.add(use);
    }
  }

  void ignoreUsesBy(String user) {
    uses.removeIf(use -> use.user().equals(user));
  }

  /** Each dependency of one package on another that is part of a cycle, with what makes it. */
  List<String> cycles() {
    return uses.stream()
        .filter(use -> reaches(use.to(), use.from(), new HashSet<>()))
        .collect(
            groupingBy(
                use -> use.from() + " -> " + use.to(),
                TreeMap::new,
                mapping(Use::toString, joining(", "))))
        .entrySet()
        .stream()
        .map(edge -> edge.getKey() + ": " + edge.getValue())
        .toList();
  }

  private boolean reaches(String start, String goal, Set<String> seen) {
    return start.equals(goal)
        || (seen.add(start)
            && uses.stream()
                .anyMatch(use -> use.from().equals(start) && reaches(use.to(), goal, seen)));
  }
}
