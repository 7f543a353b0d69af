package dev.caretline.example.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.completion.Candidate;
import dev.caretline.completion.Completion;
import dev.caretline.completion.Word;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqlCompleterTest {
  private static final Schema SCHEMA =
      new Schema(
          Map.of(
              "pets", List.of(new Schema.Column("name", "text"), new Schema.Column("owner", "int")),
              "\"Old Pets\"", List.of(new Schema.Column("nick", "text"))));

  private final SqlCompleter completer =
      new SqlCompleter(() -> SCHEMA, () -> List.of("editing-mode"));
  private final Completion completion =
      Completion.of(completer).withWordStart(SqlCompleter::wordStart);

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
      se                                    → select
      SE                                    → SELECT
      select 1; dr                          → drop
      select * from p                       → pets
      select * from "Old P                  → "Old Pets"
      select * from pets where n            → name,not,null
      select * from pets as p where p.      → name,owner
      select * from pets; select ni         → nick
      select * from pets where name = 'n    → §§
      select * from pets -- n               → §§
      \\co                                  → \\connect
      \\d p                                 → pets
      \\set editing-                        → editing-mode
      """)
  void offersWhatMayStandThere(String line, String matches) throws Exception {
    assertThat(String.join(",", completion.matches(line))).isEqualTo(matches);
  }

  @Test
  void seesTheTablesAfterTheCursor() {
    assertThat(completer.complete(Word.of("select  from pets", 7)))
        .map(Candidate::toString)
        .containsExactly("name", "owner");
  }
}
