package dev.caretline.completion.source;

import dev.caretline.completion.Candidate;
import dev.caretline.completion.Completer;
import dev.caretline.completion.Word;
import dev.caretline.completion.match.AnswerSize;
import dev.caretline.completion.match.MatchOrder;
import dev.caretline.completion.match.MatchRules;
import dev.caretline.completion.match.TypedWord;
import dev.caretline.host.Home;
import dev.caretline.host.Host;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** Offers the names in the folder that the word leads to. One that cannot be read has none. */
public final class FileNames implements Completer {
  /** No system has a longer path, although a run of slashes would be read as one. */
  private static final int LONGEST_PATH = 32_767;

  private final Path base;
  private final boolean confined;

  public FileNames(Path base, boolean confined) {
    this.base = Objects.requireNonNull(base, "folder");
    this.confined = confined;
  }

  @Override
  public Collection<? extends CharSequence> complete(Word word) {
    if (word.text().length() > LONGEST_PATH) {
      return List.of();
    }
    MatchRules rules = TypedWord.of(word).rules();
    Host host = confined ? null : rules.host();
    String typedFolder = word.text().substring(0, rules.syntax().nameStart(word.text()));
    String typedName = word.text().substring(typedFolder.length());
    String folder = host == null ? typedFolder : Home.expand(host, typedFolder);
    String lead = rules.expandsTilde() ? folder : typedFolder;
    List<Candidate> found = new ArrayList<>();
    try {
      Path directory = PathText.resolve(base, folder);
      if (!confined || directory.toRealPath().startsWith(base.toRealPath())) {
        list(directory, lead, typedName, rules, found);
      }
    } catch (IOException | DirectoryIteratorException | IllegalArgumentException e) {
      return found;
    }
    if (host != null && typedFolder.isEmpty() && typedName.startsWith("~")) {
      String separator = String.valueOf(rules.syntax().separatorAfter(""));
      for (String user : Home.users(host).keySet()) {
        found.add(Candidate.of("~" + user).withSuffix(separator));
      }
    }
    if (rules.ownOrder()) {
      found.sort(MatchOrder.of(rules.host()));
    }
    return found;
  }

  private static void list(
      Path directory, String lead, String typed, MatchRules rules, List<Candidate> found)
      throws IOException {
    boolean dotted = typed.startsWith(".");
    boolean hiddenToo = dotted || rules.matchesHidden();
    AnswerSize size = new AnswerSize();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
      for (Path entry : entries) {
        String name = PathText.of(entry);
        if ((hiddenToo || !name.startsWith("."))
            && (rules.fuzzy() || rules.startsWith(name, typed))) {
          found.add(size.count(named(lead, name, entry)));
        }
      }
    }
    for (String name : dotted ? List.of(".", "..") : List.<String>of()) {
      found.add(named(lead, name, directory.resolve(name)));
    }
  }

  private static Candidate named(String lead, String name, Path file) {
    return Candidate.of(lead.concat(name)).withDisplay(name).withFile(file);
  }
}
