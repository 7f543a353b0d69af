package dev.caretline.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.conformance.Outcome.Aspect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReplayTest {
  @ParameterizedTest
  @MethodSource("dev.caretline.conformance.Case#files")
  void doesWhatGnuReadlineDid(Path file, @TempDir Path folder) throws IOException {
    List<Case> cases = Case.allIn(file);
    assertThat(cases)
        .hasSizeGreaterThanOrEqualTo(file.toString().endsWith("-fixed.jsonl") ? 1 : 100);
    SoftAssertions softly = new SoftAssertions();
    for (Case played : cases) {
      Outcome actual = Replay.play(played, folder);
      Outcome wanted = played.wanted();
      softly
          .assertThat(!wanted.equals(played.expected()))
          .as("%s has an outcome of ours if, and only if, it says why", played.name())
          .isEqualTo(played.differs());
      for (Aspect aspect : Aspect.values()) {
        if (!wanted.agrees(actual, aspect)) {
          softly.fail(
              "%s: %s%n  gave   %s%n  wanted %s",
              played.name(),
              Json.format(played.keys()),
              Json.format(actual.part(aspect)),
              Json.format(wanted.part(aspect)));
        }
      }
    }
    softly.assertAll();
  }
}
