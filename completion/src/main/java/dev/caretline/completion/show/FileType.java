package dev.caretline.completion.show;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What a file is, with its key in {@code LS_COLORS}, its usual colour and its mark. */
enum FileType {
  PLAIN("fi", "", ""),
  EXECUTABLE("ex", "01;32", "*"),
  SET_USER("su", "37;41", "*"),
  SET_GROUP("sg", "30;43", "*"),
  FOLDER("di", "01;34", "/"),
  STICKY_FOLDER("st", "37;44", "/"),
  OPEN_FOLDER("ow", "34;42", "/"),
  STICKY_OPEN_FOLDER("tw", "30;42", "/"),
  LINK("ln", "01;36", "@"),
  BROKEN_LINK("or", "", "@"),
  PIPE("pi", "33", "|"),
  SOCKET("so", "01;35", "="),
  BLOCK_DEVICE("bd", "01;33", "#"),
  CHARACTER_DEVICE("cd", "01;33", "%");

  private static final List<String> WINDOWS_PROGRAMS = List.of(".exe", ".com", ".bat", ".cmd");

  final String key;
  final String colour;
  final String mark;

  FileType(String key, String colour, String mark) {
    this.key = key;
    this.colour = colour;
    this.mark = mark;
  }

  static FileType of(Path file) {
    if (Files.isSymbolicLink(file)) {
      return Files.exists(file) ? LINK : BROKEN_LINK;
    }
    try {
      return ofMode((Integer) Files.getAttribute(file, "unix:mode", LinkOption.NOFOLLOW_LINKS));
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      String name = file.toString().toLowerCase(Locale.ROOT);
      boolean runs = WINDOWS_PROGRAMS.stream().anyMatch(name::endsWith);
      return Files.isDirectory(file) ? FOLDER : runs ? EXECUTABLE : PLAIN;
    }
  }

  private static FileType ofMode(int mode) {
    return switch (mode & 0170000) {
      case 0010000 -> PIPE;
      case 0020000 -> CHARACTER_DEVICE;
      case 0040000 -> folder((mode & 01000) != 0, (mode & 02) != 0);
      case 0060000 -> BLOCK_DEVICE;
      case 0140000 -> SOCKET;
      default -> (mode & 0111) == 0 ? PLAIN : program((mode & 04000) != 0, (mode & 02000) != 0);
    };
  }

  private static FileType folder(boolean sticky, boolean open) {
    if (sticky) {
      return open ? STICKY_OPEN_FOLDER : STICKY_FOLDER;
    }
    return open ? OPEN_FOLDER : FOLDER;
  }

  private static FileType program(boolean setsUser, boolean setsGroup) {
    return setsUser ? SET_USER : setsGroup ? SET_GROUP : EXECUTABLE;
  }
}
