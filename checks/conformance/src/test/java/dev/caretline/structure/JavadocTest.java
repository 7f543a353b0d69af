package dev.caretline.structure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/**
 * Runs doclint's "missing" group on what is exported. The Javadoc plug-in could only run all of it,
 * which also wants a tag for each parameter and result, even one that would repeat a name.
 */
class JavadocTest {
  @Test
  void everyExportedElementHasAComment() throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      List<String> sources =
          Library.ALL.stream()
              .flatMap(Library::exportedTypes)
              .map(type -> type.file().getSourceFile().getName())
              .toList();
      List<String> options =
          List.of("-proc:none", "-Xdoclint:missing/protected", "-Xmaxwarns", "100000");
      ((JavacTask)
              compiler.getTask(
                  null, files, found, options, null, files.getJavaFileObjectsFromStrings(sources)))
          .analyze();
    }
    assertThat(found.getDiagnostics())
        .as("doclint's findings, which are never none while some tags are left out")
        .isNotEmpty()
        .filteredOn(finding -> !finding.getMessage(Locale.ROOT).matches("no @(param|return).*"))
        .isEmpty();
  }
}
