package dev.caretline.all;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.history.History;
import dev.caretline.inputrc.InitFile;
import dev.caretline.virtual.VirtualTerminal;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The classes that are loaded ahead of need are those that a launch needs. */
class LaunchTest {
  private static final String ROOT = "dev.caretline";
  private static final String PRELOADER = ROOT + ".driver.ClassPreloader";
  private static final int ROW = 92;

  @Test
  void thePreloadedClassesAreThoseOfALaunch(@TempDir Path folder) throws Exception {
    List<String> needed = classesOfALaunch(folder);
    List<String> listed = new ArrayList<>();
    for (String row : ((String) field(new Recorder(), "CLASSES").get(null)).lines().toList()) {
      List<String> words = List.of(row.split(" "));
      words.stream().skip(1).forEach(name -> listed.add(ROOT + words.get(0) + name));
    }
    assertThat(listed)
        .withFailMessage(() -> "ClassPreloader.CLASSES should be:\n" + rows(needed))
        .isSubsetOf(needed)
        .hasSizeGreaterThan(needed.size() * 9 / 10);
  }

  @Test
  void aProgramWithoutTheOtherModulesStillGetsCoresClasses() throws Exception {
    Recorder loader = new Recorder("completion", "history", "inputrc");
    var constructor = loader.loadClass(PRELOADER).getDeclaredConstructor();
    constructor.setAccessible(true);
    ((Runnable) constructor.newInstance()).run();
    assertThat(loader.loaded).contains(ROOT + ".engine.Dispatcher", ROOT + ".driver.ReadLoop");
  }

  @SuppressWarnings("unchecked")
  private static List<String> classesOfALaunch(Path folder) throws Exception {
    Files.writeString(folder.resolve("history"), "ls\n");
    Files.writeString(folder.resolve("inputrc"), "");
    Recorder loader = new Recorder();
    field(loader, "started").set(null, true);
    List<Integer> marks = new ArrayList<>();
    var launch = loader.loadClass(Launch.class.getName()).getConstructor().newInstance();
    ((BiConsumer<Path, Runnable>) launch).accept(folder, () -> marks.add(loader.loaded.size()));
    return List.copyOf(loader.loaded).subList(marks.get(0), marks.get(1)).stream()
        .filter(name -> !name.startsWith(ROOT + ".virtual."))
        .toList();
  }

  private static Field field(ClassLoader loader, String name) throws ReflectiveOperationException {
    Field field = loader.loadClass(PRELOADER).getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  private static String rows(List<String> classes) {
    Map<String, List<String>> byPackage =
        classes.stream()
            .collect(
                groupingBy(
                    name -> name.substring(ROOT.length(), name.lastIndexOf('.') + 1),
                    LinkedHashMap::new,
                    mapping(name -> name.substring(name.lastIndexOf('.') + 1), toList())));
    List<String> rows = new ArrayList<>();
    byPackage.forEach(
        (prefix, names) -> {
          String row = prefix;
          for (String name : names) {
            if (row.length() + name.length() >= ROW) {
              rows.add(row);
              row = prefix;
            }
            row += " " + name;
          }
          rows.add(row);
        });
    return String.join("\n", rows);
  }

  /** Marks the moment before {@code build()}, and that at which the first key has been drawn. */
  public static final class Launch implements BiConsumer<Path, Runnable> {
    @Override
    public void accept(Path folder, Runnable mark) {
      LineReader.Builder builder =
          LineReader.builder("launch")
              .terminal(new VirtualTerminal().type("x").then(screen -> mark.run()).press("RET"))
              .with(History.inFile(folder.resolve("history")))
              .with(InitFile.of(folder.resolve("inputrc")));
      mark.run();
      try (LineReader reader = builder.build()) {
        assertThat(reader.readLine("> ")).isEqualTo("x");
      }
    }
  }

  /** Loads the library anew, and notes each of its classes. */
  private static final class Recorder extends ClassLoader {
    final List<String> loaded = new CopyOnWriteArrayList<>();
    private final String[] absent;

    Recorder(String... absent) {
      super(LaunchTest.class.getClassLoader());
      this.absent = absent;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      Class<?> known = name.startsWith(ROOT) ? findLoadedClass(name) : super.loadClass(name, false);
      if (known != null) {
        return known;
      }
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        if (in == null || Stream.of(absent).anyMatch(part -> name.startsWith(ROOT + "." + part))) {
          throw new ClassNotFoundException(name);
        }
        loaded.add(name);
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }
}
