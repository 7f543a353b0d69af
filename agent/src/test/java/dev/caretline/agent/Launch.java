package dev.caretline.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.testing.pty.Command;
import dev.caretline.testing.pty.Pty;
import dev.caretline.virtual.VirtualTerminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts JVMs with the agent's jar, for a user who has an init file. */
final class Launch {
  static final String FLAG = "-javaagent:" + Path.of("target/caretline-agent.jar").toAbsolutePath();

  private static final String JAVA = System.getProperty("java.home") + "/bin/java";
  private static final String PASTE_ON = "\033[?2004h";
  private static final String PASTE_OFF = "\033[?2004l";

  private Launch() {}

  /** The jar or folder that holds a class. */
  static String home(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  static List<String> java(Path home, String... arguments) {
    List<String> words =
        new ArrayList<>(List.of(JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    words.add("-Duser.home=" + home);
    words.addAll(List.of(arguments));
    return words;
  }

  /** In the init file, {@code C-x m} types 21, and {@code C-x n} types "named" for one name. */
  static Pty start(Path home, String name, String... arguments) throws IOException {
    Files.writeString(
        home.resolve(".inputrc"),
        "\"\\C-xm\": \"21\"\n$if " + name + "\n\"\\C-xn\": \"named\"\n$endif\n");
    return Command.of(java(home, arguments))
        .directory(home)
        .environment("HOME", home.toString())
        .environment("INPUTRC", null)
        .start();
  }

  /** Types once the next read is being edited. */
  static Pty type(Pty pty, String keys) {
    return pty.await(PASTE_ON).send(keys);
  }

  static String screen(Pty pty) {
    VirtualTerminal emulator = new VirtualTerminal();
    emulator.write(pty.output());
    return emulator.screen().text();
  }

  static void assertEndsCleanly(Pty pty, int status) {
    assertThat(pty.awaitExit()).isEqualTo(status);
    // ICANON, ECHO and ISIG, wherever the architecture has them, and not IEXTEN, which JLine loses.
    assertThat(pty.modes().local() & 0x18b).isEqualTo(pty.initialModes().local() & 0x18b);
    assertThat(pty.output().lastIndexOf(PASTE_OFF))
        .isGreaterThanOrEqualTo(pty.output().lastIndexOf(PASTE_ON));
    assertThat(pty.output()).doesNotContain("WARNING", "Exception");
  }
}
