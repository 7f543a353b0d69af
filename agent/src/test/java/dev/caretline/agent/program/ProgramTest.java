package dev.caretline.agent.program;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.agent.launch.AgentOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "org.h2.tools.Shell -url a/b, org.h2.tools.Shell, Shell",
    "clojure.main, clojure.main, clojure",
    "Main, Main, Main",
    "my.module/my.app.Main x, my.app.Main, app",
    "jdk.compiler/com.sun.tools.javac.launcher.Main src/Guess.java 3, Guess, Guess",
    "'', java, java"
  })
  void theNameComesFromTheMainClass(String command, String main, String name) {
    assertThat(MainClass.find(command, "lib")).isEqualTo(main);
    assertThat(MainClass.shorten(main)).isEqualTo(name);
  }

  @Test
  void aJarNamesItsMainClass() throws IOException {
    Path jar = folder.resolve("my app.jar");
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Main-Class", "boot.Launcher");
    manifest.getMainAttributes().putValue("Start-Class", "my.App");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    assertThat(MainClass.find(jar + " --flag", jar.toString())).isEqualTo("my.App");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void wordsAreTheSameHoweverTheirFileWasSaved(String charset) throws IOException {
    Path file = folder.resolve("words");
    Files.write(file, "café  œuf\r\n\r\ntea".getBytes(Charset.forName(charset)));
    assertThat(WordFile.read(file)).containsExactly("café", "œuf", "tea");
  }

  @ParameterizedTest
  @ValueSource(strings = {"colour", "name", "name=", "history=none,word=x"})
  void aWrongOptionIsNamed(String text) {
    assertThat(new AgentOptions(text).mistake())
        .contains("'" + text.substring(text.indexOf(',') + 1) + "'");
  }

  @Test
  void printedTextKeepsWhatStaysOnTheScreen() {
    assertThat(PrintedText.visible("\033]0;title\007\033[2J\033(B\033[1;32mok\033[0m> \007"))
        .isEqualTo("\033[1;32mok\033[0m> ");
    assertThat(PrintedText.visible("a\r\n10%\r99%\nb😀\bc\033]cut\nd\033"))
        .isEqualTo("a\n99%\nbc\nd");
  }
}
