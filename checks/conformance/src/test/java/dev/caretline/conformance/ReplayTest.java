package dev.caretline.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.conformance.Outcome.Aspect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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
      Outcome expected = played.expected();
      List<Aspect> differing =
          Stream.of(Aspect.values()).filter(aspect -> !expected.agrees(actual, aspect)).toList();
      if (played.differs()) {
        softly.assertThat(differing).as("%s is marked as differing", played.name()).isNotEmpty();
      } else if (!differing.isEmpty()) {
        softly
            .assertThat(actual.part(differing.get(0)))
            .as("%s: %s", played.name(), Json.format(played.keys()))
            .isEqualTo(expected.part(differing.get(0)));
      }
    }
    softly.assertAll();
  }
}
