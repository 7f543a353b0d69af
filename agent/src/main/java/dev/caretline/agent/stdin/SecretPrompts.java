package dev.caretline.agent.stdin;

import dev.caretline.agent.program.PrintedText;
import java.util.List;
import java.util.Locale;

/** Recognises a prompt for a password, in a program that reads it with the echo on. */
final class SecretPrompts {
  /** These count inside a longer word too, such as {@code db_password}. */
  private static final List<String> STEMS =
      List.of(
          "passw",
          "passphrase",
          "pass phrase",
          "passcode",
          "secret",
          "credential",
          "api key",
          "apikey",
          "api_key",
          "api-key",
          "access key",
          "private key",
          "kennwort",
          "wachtwoord",
          "mot de passe",
          "contraseña",
          "senha",
          "hasło",
          "пароль",
          "密码",
          "密碼",
          "パスワード",
          "비밀번호");

  private static final List<String> WORDS = List.of("pin", "token", "otp", "pass", "pwd");

  private SecretPrompts() {}

  /** The question is the last row printed, or the row above if the last has no letter or digit. */
  static boolean isAsking(String printed) {
    int row = printed.lastIndexOf('\n') + 1;
    String question = letters(printed.substring(row));
    if (!hasWord(question) && row > 0) {
      question = letters(printed.substring(printed.lastIndexOf('\n', row - 2) + 1, row));
    }
    for (String stem : STEMS) {
      if (question.contains(stem)) {
        return true;
      }
    }
    for (String word : WORDS) {
      for (int at = -1; (at = question.indexOf(word, at + 1)) >= 0; ) {
        if (!isLetter(question, at - 1) && !isLetter(question, at + word.length())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The row in lower case, without its colours. */
  private static String letters(String row) {
    return PrintedText.withoutColours(row).toLowerCase(Locale.ROOT);
  }

  private static boolean hasWord(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetterOrDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLetter(String text, int at) {
    return at >= 0 && at < text.length() && Character.isLetter(text.charAt(at));
  }
}
