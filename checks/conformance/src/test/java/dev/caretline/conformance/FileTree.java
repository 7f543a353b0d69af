package dev.caretline.conformance;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;

/** The working directory that cases are recorded in, whose names those with no words complete. */
final class FileTree {
  private static final String FOLDERS = ".hush empty many src/util";

  /** Spelt as in a URI, from which a path gets its bytes in any locale. */
  private static final String FILES =
      "Makefile Makefile.in makefile.old README readme.txt a%20b.txt .hidden build.sh build-all"
          + " build_one src/main.c src/main.h src/util/x.c src/.swap caf%C3%A9.txt"
          + " %E6%97%A5%E6%9C%AC%E8%AA%9E.txt";

  private static final int MANY = 120;

  private FileTree() {}

  /** The tree in a folder, made at the first call. */
  static Path in(Path folder) throws IOException {
    Path root = folder.resolve("files");
    if (Files.exists(root)) {
      return root;
    }
    for (String name : FOLDERS.split(" ", 0)) {
      Files.createDirectories(root.resolve(name));
    }
    for (String name : FILES.split(" ", 0)) {
      Files.createFile(Path.of(URI.create(root.toUri() + name)));
    }
    for (int i = 0; i < MANY; i++) {
      Files.createFile(root.resolve("many/file%03d.dat".formatted(i)));
    }
    root.resolve("build.sh").toFile().setExecutable(true);
    Files.createSymbolicLink(root.resolve("link"), Path.of("src"));
    Files.createSymbolicLink(root.resolve("linked.txt"), Path.of("README"));
    return root;
  }
}
