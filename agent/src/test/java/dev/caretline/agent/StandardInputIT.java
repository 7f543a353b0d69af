package dev.caretline.agent;

import static dev.caretline.agent.Launch.FLAG;
import static dev.caretline.agent.Launch.assertEndsCleanly;
import static dev.caretline.agent.Launch.screen;
import static dev.caretline.agent.Launch.type;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.agent.samples.StdinSample;
import dev.caretline.testing.pty.Pty;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The agent in a program that reads {@code System.in} and the console. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "the pseudo-terminal is Linux's")
class StandardInputIT {
  private static final String MAIN = StdinSample.class.getName();

  @TempDir Path home;

  private Pty start(String name, String options) throws Exception {
    return Launch.start(home, name, FLAG + options, "-cp", Launch.home(StdinSample.class), MAIN);
  }

  @Test
  void linesAreEditedAndKeptButNoSecretIs() throws Exception {
    try (Pty pty = start("StdinSample", "")) {
      type(pty, "é\030m\001\030n\r").await("[namedé21]");
      type(pty, "one\rtwo\r").await("[one]").await("[two]");
      assertThat(screen(pty))
          .startsWith("in> namedé21\n[namedé21]\nin> one\n[one]\nin> two\n[two]");
      type(type(pty, "console\r"), "\020\020!\r").await("[two!]");
      assertThat(screen(pty)).contains("\nname? two!\n");
      type(pty, "hidden\r").await("say: ").await("no echo", () -> (pty.modes().local() & 8) == 0);
      pty.send("secret1\r").await("[secret1]");
      type(pty, "login\r").await("Password: ").send("secret2\r").await("[secret2]");
      type(pty, "noecho\r").await("quiet: ").send("secret3\r").await("[secret3]");
      type(pty, "direct\r").await("Password? ").send("secret6\r").await("[secret6]");
      type(pty, "login\rsecret4\r").await("[secret4]");
      type(pty, "\033[200~login\rsecret5\033[201~\r").await("[secret5]");
      type(pty, "\004");
      assertEndsCleanly(pty, 0);
      assertThat(pty.modes()).isEqualTo(pty.initialModes());
      assertThat(pty.output()).containsOnlyOnce("secret1").containsOnlyOnce("secret3");
    }
    assertThat(home.resolve(".caretline/" + MAIN + "_history"))
        .content()
        .contains("two!\n")
        .doesNotContain("secret");
  }

  @Test
  void otherThreadsRawModeAndPollingAllWork() throws Exception {
    Files.writeString(home.resolve("words"), "marmalade jam\r\n");
    try (Pty pty = start("own", "=name=own,history=none,words=~/words")) {
      type(pty, "\030n mar\t\r").await("[named marmalade ]");
      type(pty, "raw\r").await("key: ").send("\001").await("[code 1]");
      type(pty, "poll\r").await("polling: ").send("line\r").await("[line]");
      type(type(pty, "interrupt\r"), "\030m\r").await("[21 true]");
      type(pty, "peek\r").await("[sees nothing]");
      type(type(pty, "log\r"), "typed").await("typed");
      Files.createFile(home.resolve("go"));
      pty.await("news", () -> screen(pty).endsWith("in> log\nnews 1\nnews 2\nlater> typed"));
      Files.createFile(home.resolve("again"));
      pty.await("the first prompt", () -> screen(pty).endsWith("later> done\nwait> typed"));
      pty.send("\003");
      assertEndsCleanly(pty, 130);
    }
    assertThat(home.resolve(".caretline")).doesNotExist();
  }

  @Test
  void closingTheInputAndExitingDuringAReadLoseNeitherTheModesNorAnyOutput() throws Exception {
    try (Pty pty = start("any", "")) {
      type(type(pty, "leave\r"), "typed").await("typed");
      Files.createFile(home.resolve("go"));
      assertEndsCleanly(pty, 3);
      assertThat(screen(pty)).containsOnlyOnce("last words");
    }
  }

  @Test
  void aMistakeInTheOptionsIsNamedAndLeavesTheProgramAlone() throws Exception {
    try (Pty pty = start("any", "=histroy=none")) {
      pty.await("cannot use the option 'histroy=none'")
          .send("a\001\r")
          .await("[a\001]")
          .send("\004");
      assertEndsCleanly(pty, 0);
    }
    assertThat(home.resolve(".caretline")).doesNotExist();
  }

  @Test
  void pipedInputGivesTheSameBytesAndAnOptionSaysWhy() throws Exception {
    Path log = home.resolve("log");
    assertThat(piped(FLAG + "=debug=" + log)).isEqualTo(piped("-Dnothing")).contains("[a\001b]");
    assertThat(log).content().contains("standard input is not a terminal");
  }

  private String piped(String flag) throws Exception {
    Process process =
        new ProcessBuilder(Launch.java(home, flag, "-cp", Launch.home(StdinSample.class), MAIN))
            .redirectErrorStream(true)
            .start();
    try (var input = process.getOutputStream()) {
      input.write("a\001b\r\n\377last".getBytes(ISO_8859_1));
    }
    return new String(process.getInputStream().readAllBytes(), ISO_8859_1) + process.waitFor();
  }
}
