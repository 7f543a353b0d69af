package dev.caretline.agent;

import static dev.caretline.agent.Launch.FLAG;
import static dev.caretline.agent.Launch.assertEndsCleanly;
import static dev.caretline.agent.Launch.type;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.agent.samples.ChildLoaderSample;
import dev.caretline.agent.samples.JLineSample;
import dev.caretline.testing.pty.Command;
import dev.caretline.testing.pty.Pty;
import dev.caretline.testing.pty.Signal;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The agent in a program on whichever JLine the tests have on their class path. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "the pseudo-terminal is Linux's")
class JLineProgramIT {
  private static final List<String> JLINE =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .filter(entry -> new File(entry).getName().matches("jline.*\\.jar"))
          .toList();

  @TempDir Path home;

  @Test
  void readersShareTheKillRingAndASignalLeavesTheTerminalClean() throws Exception {
    String path = Launch.home(JLineSample.class) + ":" + String.join(":", JLINE);
    try (Pty pty =
        Launch.start(home, "JLineSample", FLAG, "-cp", path, JLineSample.class.getName())) {
      type(pty, "killed\025\030n\030m mar\t\r").await("[named21 marmalade ]");
      type(pty, "\031\r").await("[killed]");
      type(pty, "pump\r").await("pumping: ").send("a\001b\r").await("[a\001b]");
      type(pty, "half").await("half").signal(Signal.TERM);
      assertEndsCleanly(pty, 143);
    }
  }

  @Test
  void afterBgAndFgTheShellsModesAreNotTakenForTheUsers() throws Exception {
    String path = Launch.home(JLineSample.class) + ":" + String.join(":", JLINE);
    // Like a shell at its prompt, this one has the echo off while the job is in the background.
    String script =
        "set -m; \"$@\"; stty -echo; bg; until jobs >jobs; grep -q Stopped jobs; do sleep 0.05; done;"
            + " stty echo; echo continuing; fg";
    List<String> words = new ArrayList<>(List.of("bash", "-c", script, "bash"));
    words.addAll(Launch.java(home, FLAG, "-cp", path, JLineSample.class.getName()));
    try (Pty pty = Command.of(words).directory(home).start()) {
      type(pty, "ab\032").await("continuing");
      type(pty, "c\r").await("[abc]");
      type(pty, "pump\r").await("pumping: ").send("echoed\r");
      assertThat(pty.readThrough("[echoed]")).contains("echoed\r\n");
    }
  }

  @Test
  void aRelocatedJLineInAChildLoaderIsFound() throws Exception {
    // The names keep their length, so that replacing bytes is a whole relocation.
    try (Pty pty = inChildLoader(text -> text.replaceAll("org([./])jline", "my$1shaded"))) {
      type(pty, "\030m mar\t\r").await("[21 marmalade ]");
      type(pty, "mask\r").await("own> ").send("asb").await("a*b").send("\r").await("[asb]");
      type(pty, "\004").await("bye");
      assertEndsCleanly(pty, 0);
    }
    assertThat(home.resolve("log")).content().contains("leaving a line to JLine");
  }

  @Test
  void aJLineThatLacksAMethodIsLeftAloneAndAnOptionSaysWhy() throws Exception {
    try (Pty pty = inChildLoader(text -> text.replace("rawWordCursor", "rawWordKursor"))) {
      pty.await("jl> ").awaitRawMode().send("a\030mb\r").await("b]").await("jl> ").send("\004");
      assertEndsCleanly(pty, 0);
      assertThat(pty.output()).doesNotContain("21b]");
    }
    assertThat(home.resolve("log")).content().contains("leaving JLine alone", "rawWordCursor");
  }

  /** Starts the sample from one jar with JLine, in which all names and contents are edited. */
  private Pty inChildLoader(UnaryOperator<String> edit) throws Exception {
    Path jar = home.resolve("fat.jar");
    String classes = Launch.home(JLineSample.class);
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.setLevel(0);
      for (Class<?> type : JLineSample.class.getNestMembers()) {
        String sample = type.getName().replace('.', '/') + ".class";
        add(out, sample, Files.readAllBytes(Path.of(classes, sample)), edit);
      }
      Set<String> seen = new HashSet<>();
      for (String library : JLINE) {
        try (ZipFile in = new ZipFile(library)) {
          for (ZipEntry entry : Collections.list(in.entries())) {
            if (seen.add(entry.getName())) {
              add(out, entry.getName(), in.getInputStream(entry).readAllBytes(), edit);
            }
          }
        }
      }
    }
    String main = ChildLoaderSample.class.getName();
    return Launch.start(home, "any", FLAG + "=debug=log", "-cp", classes, main, jar.toString());
  }

  private static void add(
      ZipOutputStream out, String name, byte[] bytes, UnaryOperator<String> edit) throws Exception {
    out.putNextEntry(new ZipEntry(edit.apply(name)));
    out.write(edit.apply(new String(bytes, ISO_8859_1)).getBytes(ISO_8859_1));
  }
}
