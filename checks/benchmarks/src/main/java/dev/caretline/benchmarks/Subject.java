package dev.caretline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A line editor in a program that takes the probe's arguments, with no JVM flag. */
enum Subject {
  CARETLINE("Caretline"),
  READLINE("GNU Readline"),
  JLINE("JLine"),
  AESH("aesh");

  final String title;

  Subject(String title) {
    this.title = title;
  }

  List<String> command() throws IOException {
    return switch (this) {
      case CARETLINE -> List.of("../conformance/probe");
      case READLINE -> List.of("target/reference");
      case JLINE -> java("org.jline", JLineProgram.class);
      case AESH -> java("org.aesh", AeshProgram.class);
    };
  }

  static List<String> java(String groups, Class<?> main) throws IOException {
    try (Stream<Path> jars = Files.list(Path.of("target/lib"))) {
      String path =
          jars.filter(jar -> jar.getFileName().toString().matches("(" + groups + ").*"))
              .map(jar -> ":" + jar)
              .collect(Collectors.joining("", "target/classes", ""));
      return List.of(System.getProperty("java.home") + "/bin/java", "-cp", path, main.getName());
    }
  }
}
