package dev.caretline.windows;

import static dev.caretline.windows.KeyTranslation.ENHANCED_KEY;
import static dev.caretline.windows.KeyTranslation.LEFT_ALT_PRESSED;
import static dev.caretline.windows.KeyTranslation.LEFT_CTRL_PRESSED;
import static dev.caretline.windows.KeyTranslation.RIGHT_ALT_PRESSED;
import static dev.caretline.windows.KeyTranslation.SHIFT_PRESSED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.caretline.windows.ConsoleApi.KeyRecord;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class KeyTranslationTest {
  private static final int ALT = LEFT_ALT_PRESSED;
  private static final int CTRL = LEFT_CTRL_PRESSED;
  private static final int ALT_GR = RIGHT_ALT_PRESSED | LEFT_CTRL_PRESSED;

  static List<Arguments> keys() {
    return List.of(
        arguments("a letter", down('A', 'a', 0), "a"),
        arguments("its release", new KeyRecord(false, 1, 'A', 'a', 0), ""),
        arguments("a held key", new KeyRecord(true, 3, 'A', 'a', 0), "aaa"),
        arguments("a held arrow", new KeyRecord(true, 2, 0x25, '\0', ENHANCED_KEY), "\033[D\033[D"),
        arguments("Shift alone", down(0x10, 0, SHIFT_PRESSED), ""),
        arguments("Enter", down(0x0d, '\r', 0), "\r"),
        arguments("Backspace", down(0x08, '\b', 0), "\177"),
        arguments("Ctrl-Backspace", down(0x08, 0x7f, CTRL), "\b"),
        arguments("Alt-Backspace", down(0x08, '\b', ALT), "\033\177"),
        arguments("Ctrl-H", down('H', '\b', CTRL), "\b"),
        arguments("Shift-Tab", down(0x09, '\t', SHIFT_PRESSED), "\033[Z"),
        arguments("Escape", down(0x1b, 0x1b, 0), "\033"),
        arguments("Escape with no character", down(0x1b, 0, 0), "\033"),
        arguments("Ctrl-A", down('A', 1, CTRL), "\001"),
        arguments("Ctrl-Space", down(' ', ' ', CTRL), "\0"),
        arguments("Ctrl-@", down('2', 0, CTRL | SHIFT_PRESSED), "\0"),
        arguments("Ctrl-/", down(0xbf, 0, CTRL), "\037"),
        arguments("Alt-f", down('F', 'f', ALT), "\033f"),
        arguments("Alt-<", down(0xbc, '<', ALT | SHIFT_PRESSED), "\033<"),
        arguments("right Alt-f", down('F', 'f', RIGHT_ALT_PRESSED), "\033f"),
        arguments("Ctrl-Alt-y", down('Y', 0, CTRL | ALT), "\033\031"),
        arguments("Ctrl-Alt-]", down(0xdd, 0, CTRL | ALT), "\033\035"),
        arguments("AltGr-q on a German keyboard", down('Q', '@', ALT_GR), "@"),
        arguments("Ctrl-Alt for AltGr", down('E', '€', CTRL | ALT), "€"),
        arguments("AltGr on a dead key", down('2', 0, ALT_GR), ""),
        arguments("a dead key", down(0xdd, 0, 0), ""),
        arguments("a number pad digit under Alt", down(0x62, 0, ALT), ""),
        arguments("the same with Num Lock off", down(0x28, 0, ALT), ""),
        arguments("Alt let go after digits", new KeyRecord(false, 1, 0x12, 'é', 0), "é"),
        arguments("Alt let go", new KeyRecord(false, 1, 0x12, '\0', 0), ""),
        arguments("Up", down(0x26, 0, ENHANCED_KEY), "\033[A"),
        arguments("Home on the number pad", down(0x24, 0, 0), "\033[H"),
        arguments("Ctrl-Right", down(0x27, 0, CTRL | ENHANCED_KEY), "\033[1;5C"),
        arguments("Alt-Left", down(0x25, 0, ALT | ENHANCED_KEY), "\033[1;3D"),
        arguments("Delete", down(0x2e, 0, ENHANCED_KEY), "\033[3~"),
        arguments("Ctrl-Delete", down(0x2e, 0, CTRL | ENHANCED_KEY), "\033[3;5~"),
        arguments("F1", down(0x70, 0, 0), "\033OP"),
        arguments("Shift-F4", down(0x73, 0, SHIFT_PRESSED), "\033[1;2S"),
        arguments("F12", down(0x7b, 0, 0), "\033[24~"),
        arguments("a character of VT input", down(0, 0x1b, 0), "\033"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("keys")
  void sendsWhatAnXtermWould(String name, KeyRecord key, String sent) {
    assertThat(KeyTranslation.translate(key)).as(name).isEqualTo(sent);
  }

  static KeyRecord down(int virtualKey, int character, int state) {
    return new KeyRecord(true, 1, virtualKey, (char) character, state);
  }
}
