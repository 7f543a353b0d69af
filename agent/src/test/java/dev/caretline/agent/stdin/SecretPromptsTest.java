package dev.caretline.agent.stdin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretPromptsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Password  ><",
        "\033[1mPIN\033[0m: ",
        "Enter db_password\n",
        "Your token:\r\n> ",
        "Пароль: "
      })
  void asksForASecret(String printed) {
    assertThat(SecretPrompts.isAsking(printed)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "wrong password\nsql> ", "shopping> ", "3 tests passed\n> "})
  void doesNot(String printed) {
    assertThat(SecretPrompts.isAsking(printed)).isFalse();
  }
}
