package dev.caretline.posix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.caretline.spi.SpecialKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AbiTest {
  @ParameterizedTest
  @CsvSource({
    "Linux, aarch64, LINUX",
    "Linux, ppc64le, LINUX_POWER",
    "Mac OS X, x86_64, MACOS",
    "Mac OS X, aarch64, MACOS",
    "FreeBSD, amd64, FREEBSD"
  })
  void knowsTheSystem(String system, String processor, Abi abi) throws IOException {
    assertThat(Abi.of(system, processor)).isEqualTo(abi);
  }

  @ParameterizedTest
  @CsvSource({"Linux, mips64el", "Linux, arm", "SunOS, amd64", "Windows 11, amd64"})
  void guessesNoLayout(String system, String processor) {
    assertThatIOException()
        .isThrownBy(() -> Abi.of(system, processor))
        .withMessage("not made for %s on %s", system, processor);
  }

  /**
   * Has the C compiler hold each constant against the headers of Debian's packages, where they are
   * installed. The systems all have the same sizes of types, so one compiler serves.
   */
  @ParameterizedTest
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
  @CsvSource({
    "LINUX, /usr/include/x86_64-linux-gnu, -I/usr/include",
    "LINUX, /usr/include/x86_64-linux-musl, ",
    "LINUX, /usr/aarch64-linux-gnu/include, -D__aarch64__ -D__AARCH64EL__",
    "LINUX, /usr/riscv64-linux-gnu/include, -D__riscv_xlen=64 -D__riscv_float_abi_double",
    "LINUX_POWER, /usr/powerpc64le-linux-gnu/include, -D__powerpc64__ -D_CALL_ELF=2"
  })
  void agreesWithTheHeaders(Abi abi, Path headers, String options, @TempDir Path directory)
      throws Exception {
    assumeTrue(
        Files.exists(headers.resolve("sys/ioctl.h")) && Files.exists(Path.of("/usr/bin/cc")));
    StringBuilder source = new StringBuilder();
    for (String header :
        "stddef errno fcntl signal termios unistd sys/ioctl sys/select".split(" ", -1)) {
      source.append("#include <" + header + ".h>\n");
    }
    constants(abi)
        .forEach(
            (c, value) ->
                source.append("_Static_assert((%s) == %d, \"%1$s\");\n".formatted(c, value)));
    Path file = Files.writeString(directory.resolve("abi.c"), source);
    String command =
        "cc -fsyntax-only -nostdinc -I%s %s -idirafter $(cc -print-file-name=include) %s"
            .formatted(headers, options == null ? "" : options, file);
    Process compiler = new ProcessBuilder("sh", "-c", command).redirectErrorStream(true).start();
    String messages = new String(compiler.getInputStream().readAllBytes(), UTF_8);
    assertThat(compiler.waitFor()).as(messages).isZero();
  }

  private static Map<String, Integer> constants(Abi abi) throws ReflectiveOperationException {
    Map<String, Integer> constants = new LinkedHashMap<>();
    for (String name : "INPCK ISTRIP INLCR IGNCR ICRNL OPOST ECHO".split(" ", -1)) {
      constants.put(name, Termios.class.getDeclaredField(name).getInt(null));
    }
    for (String name :
        "EINTR SIGINT SIGQUIT O_WRONLY TCSANOW F_GETFL F_SETFD FD_CLOEXEC".split(" ", -1)) {
      constants.put(name, Libc.class.getDeclaredField(name).getInt(null));
    }
    for (String name :
        "vmin vtime isig icanon iexten onlcr tiocgwinsz sigtstp eagain".split(" ", -1)) {
      constants.put(
          name.toUpperCase(Locale.ROOT), (int) Abi.class.getDeclaredMethod(name).invoke(abi));
    }
    String[] indices = "VERASE VKILL VWERASE VLNEXT VEOF VINTR VQUIT VSUSP".split(" ", -1);
    SpecialKey[] keys = SpecialKey.values();
    for (int i = 0; i < keys.length; i++) {
      constants.put(indices[i], abi.index(keys[i]));
    }
    constants.put("O_ACCMODE & 0xff", Libc.O_ACCMODE);
    constants.put("_POSIX_VDISABLE", abi.vdisable());
    constants.put("sizeof(struct termios) <= " + Termios.BYTES, 1);
    constants.put("offsetof(struct termios, c_oflag)", abi.flagBytes());
    constants.put("offsetof(struct termios, c_lflag)", 3 * abi.flagBytes());
    constants.put("offsetof(struct termios, c_cc)", abi.controlCharacters());
    constants.put("sizeof(struct winsize)", 8);
    constants.put("offsetof(struct winsize, ws_col)", 2);
    constants.put("sizeof(struct timeval)", 16);
    return constants;
  }
}
