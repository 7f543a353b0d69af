package dev.caretline.structure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.DirectiveTree;
import com.sun.source.tree.ExportsTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A published module and its parsed source. */
record Library(String folder, List<CompilationUnitTree> files) {
  static final Path ROOT = Path.of("../..");
  static final List<Library> ALL = findAll();

  private static List<Library> findAll() {
    List<Library> libraries = new ArrayList<>();
    try (Stream<Path> folders = Files.list(ROOT)) {
      for (Path folder : folders.sorted().toList()) {
        if (Files.isDirectory(folder.resolve("src/main/java"))
            && !Files.readString(folder.resolve("pom.xml")).contains("<unpublished>true")) {
          libraries.add(new Library(folder.getFileName().toString(), parse(folder)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return libraries;
  }

  private static List<CompilationUnitTree> parse(Path folder) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, UTF_8);
        Stream<Path> paths = Files.walk(folder.resolve("src/main/java"))) {
      List<Path> sources = paths.filter(path -> path.toString().endsWith(".java")).toList();
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null,
                  manager,
                  null,
                  List.of("-proc:none"),
                  null,
                  manager.getJavaFileObjectsFromPaths(sources));
      List<CompilationUnitTree> files = new ArrayList<>();
      task.parse().forEach(files::add);
      return files;
    }
  }

  /** A top-level type. */
  record Type(String packageName, ClassTree tree, CompilationUnitTree file) {
    String simpleName() {
      return tree.getSimpleName().toString();
    }

    String name() {
      return packageName + "." + simpleName();
    }
  }

  Stream<Type> types() {
    return files.stream()
        .flatMap(
            file ->
                only(ClassTree.class, file.getTypeDecls())
                    .map(tree -> new Type(file.getPackageName().toString(), tree, file)));
  }

  /** Its name on the module path, or the empty string if it has no descriptor. */
  String moduleName() {
    return files.stream()
        .filter(file -> file.getModule() != null)
        .map(file -> file.getModule().getName().toString())
        .findAny()
        .orElse("");
  }

  /** The lines of one kind in its {@code module-info.java}. */
  <T extends DirectiveTree> Stream<T> directives(Class<T> kind) {
    return files.stream()
        .filter(file -> file.getModule() != null)
        .flatMap(file -> only(kind, file.getModule().getDirectives()));
  }

  /** The types in the packages that it exports to everyone. */
  Stream<Type> exportedTypes() {
    List<String> packages =
        directives(ExportsTree.class)
            .filter(exports -> exports.getModuleNames() == null)
            .map(exports -> exports.getPackageName().toString())
            .toList();
    return types()
        .filter(type -> packages.contains(type.packageName()))
        .filter(type -> type.tree().getModifiers().getFlags().contains(Modifier.PUBLIC));
  }

  static <T> Stream<T> only(Class<T> kind, List<?> trees) {
    return trees.stream().filter(kind::isInstance).map(kind::cast);
  }

  @Override
  public String toString() {
    return folder;
  }
}
