package dev.caretline.structure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which classes use which, across the packages of one library. */
final class PackageGraph {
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

  /** What its class files name; or its imports, for a library that is not on the class path. */
  static PackageGraph of(Library library) throws IOException, URISyntaxException {
    PackageGraph graph = new PackageGraph();
    try {
      for (Library.Type type : library.types().limit(1).toList()) {
        Class<?> member = Class.forName(type.name(), false, PackageGraph.class.getClassLoader());
        graph.addCompiled(
            Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI()));
      }
    } catch (ClassNotFoundException e) {
      library
          .types()
          .forEach(type -> graph.addAllIn(type.name(), type.file().getImports().toString()));
    }
    return graph;
  }

  private void addCompiled(Path folderOrJar) throws IOException {
    if (Files.isRegularFile(folderOrJar)) {
      try (FileSystem jar = FileSystems.newFileSystem(folderOrJar)) {
        addCompiled(jar.getPath("/"));
      }
      return;
    }
    try (Stream<Path> files = Files.walk(folderOrJar.resolve("dev"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        String user =
            folderOrJar
                .relativize(file)
                .toString()
                .replaceFirst("[$.].*", "")
                .replaceAll("[/\\\\]", ".");
        // Class names have slashes there. What has dots is a string, and no dependency.
        addAllIn(user, Files.readString(file, ISO_8859_1).replace('.', ' ').replace('/', '.'));
      }
    }
  }

  private void addAllIn(String user, String text) {
    CLASS_NAME.matcher(text).results().forEach(name -> add(user, name.group()));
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
