package dev.caretline.completion;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.caretline.Limit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompleterTest {
  private static final Completer BRANCHES = Completer.words("main", "next");
  private static final Completer GIT =
      CommandTree.of("help", "--verbose")
          .with("--color", Completer.words("always", "never"))
          .with("push", Completer.inOrder(Completer.words("origin"), BRANCHES))
          .with("merge", CommandTree.of("--squash").withOperands(BRANCHES))
          .with(Candidate.of("remote", "Manages remotes"), CommandTree.of("add", "prune"));

  @Test
  void isToldTheWordAndItsLine() {
    List<Object> told = new ArrayList<>();
    Completer spy =
        word -> {
          told.addAll(List.of(word.line(), word.start(), word.point(), word.text()));
          told.add(word.preceding());
          return List.of();
        };
    edit("cp  'a b' k=😀v|w", "TAB").with(Completion.of(spy)).rings(1);
    assertThat(told).containsExactly("cp  'a b' k=😀vw", 12, 15, "😀v", List.of("cp", "a b"));
  }

  @ParameterizedTest
  @CsvSource({
    "'',                    --color --verbose help merge push remote",
    "'remote ',             add prune",
    "'--verbose remote p',  prune",
    "'--color ',            always never",
    "--color=a,             always",
    "'--color never h',     help",
    "'--color=never h',     help",
    "'push ',               origin",
    "'push origin ',        main next",
    "'push origin main n',  next",
    "'merge ',              main next",
    "'merge main -',        --squash",
    "'merge --squash m',    main",
  })
  void followsATree(String line, String offered) {
    String kept = line.replaceAll("[^ =]*$", "");
    edit(line + "|", "M-*").with(Completion.of(GIT)).gives(kept + offered + " |");
  }

  @Test
  void offersNothingOffTheTree() {
    for (String line : List.of("help |", "nonsense |", "remote add |", "--verbose=|")) {
      edit(line, "M-*").with(Completion.of(GIT)).gives(line).rings(1);
    }
  }

  @Test
  void copiesFixedWords() {
    StringBuilder word = new StringBuilder("main");
    Completion copied = Completion.ofWords(word);
    word.append("tain");
    edit("m TAB").with(copied).gives("main |");
    assertThatNullPointerException().isThrownBy(() -> Completer.words("a", null));
  }

  @Test
  void combines() {
    Completer more = Completer.words("maint", "zebra");
    edit("m M-*").with(Completion.of(BRANCHES.and(more))).gives("main maint |");
    edit("m M-* z M-*").with(Completion.of(BRANCHES.orElse(more))).gives("main zebra |");
  }

  @Test
  void addsACandidatesOwnSuffix() {
    Completion calls =
        Completion.ofWords(Candidate.of("max").withSuffix("("), Candidate.of("pi").withSuffix(""));
    edit("m TAB p TAB").with(calls).gives("max(pi|");
    edit("m|(1)", "TAB").with(calls).gives("max(|1)");
  }

  @Test
  void replacesTheWordWithAShorterCandidate() {
    edit("list-files TAB").with(Completion.ofWords(Candidate.of("ls").unfiltered())).gives("ls |");
  }

  @Test
  void keepsTheWordWhenWhatMatchesShareWouldLoseIt() {
    Completer guesses = word -> List.of(Candidate.of("ls").unfiltered(), "list-files");
    edit("list TAB").with(Completion.of(guesses)).gives("list|").rings(1);
  }

  @Test
  void breaksWordsWhereAsked() {
    Completion words = Completion.ofWords("name", "a=b");
    edit("t.n TAB").with(words).gives("t.n|");
    edit("t.n TAB a= TAB").with(words.withWordBreaks(" .")).gives("t.name a=b |");
  }

  @Test
  void matchesFuzzilyOnlyWhenNoPrefixDoes() {
    Completion words = Completion.ofWords("cheap", "cherry-pick", "scp", "tag").withFuzzyMatching();
    edit("cp M-*").with(words).gives("cherry-pick cheap scp |");
    edit("cp TAB").with(words).gives("cp|");
    edit("CPK TAB").with(words).gives("cherry-pick |");
    edit("c M-*").with(words).gives("cheap cherry-pick |");
  }

  @Test
  void keepsTheLineWhenTheCompleterFails() {
    Completer throwing =
        word -> {
          throw new IOException("no connection");
        };
    edit("ab TAB c").with(Completion.of(throwing)).gives("abc|").rings(1).reports("no connection");
    edit("ab TAB").with(Completion.of(word -> null)).gives("ab|").reports("candidates are null");
    edit("ab TAB")
        .with(Completion.of(word -> Arrays.asList("abc", null)))
        .gives("ab|")
        .reports("a candidate is null");
  }

  @Test
  void keepsTheLineWhenTheMatchesWouldPassItsLimit() {
    edit("st M-* x C-_")
        .with(CommandsTest.GIT)
        .configured(builder -> builder.limit(Limit.LINE, 10))
        .gives("|")
        .reports("the line's length");
  }
}
