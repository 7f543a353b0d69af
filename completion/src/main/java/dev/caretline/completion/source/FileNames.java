package dev.caretline.completion.source;

import dev.caretline.completion.Candidate;
import dev.caretline.completion.Completer;
import dev.caretline.completion.Word;
import dev.caretline.completion.match.Match;
import dev.caretline.completion.match.Query;
import dev.caretline.host.Home;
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
  private final Path base;
  private final boolean confined;

  public FileNames(Path base, boolean confined) {
    this.base = Objects.requireNonNull(base, "folder");
    this.confined = confined;
  }

  @Override
  public Collection<? extends CharSequence> complete(Word word) {
    Query query = (Query) word;
    Query.Rules rules = query.rules();
    String typedFolder = word.text().substring(0, rules.syntax().nameStart(word.text()));
    String typedName = word.text().substring(typedFolder.length());
    String folder = confined ? typedFolder : Home.expand(rules.host(), typedFolder);
    String lead = rules.expandsTilde() ? folder : typedFolder;
    List<CharSequence> found = new ArrayList<>();
    try {
      Path directory = Names.resolve(base, folder);
      if (!confined || directory.toRealPath().startsWith(base.toRealPath())) {
        list(directory, lead, typedName, query, found);
      }
    } catch (IOException | DirectoryIteratorException | IllegalArgumentException e) {
      return found;
    }
    if (!confined && typedFolder.isEmpty() && typedName.startsWith("~")) {
      String separator = String.valueOf(rules.syntax().separatorAfter(""));
      for (String user : Home.users(rules.host()).keySet()) {
        found.add(Candidate.of("~" + user).withSuffix(separator));
      }
    }
    return found;
  }

  private static void list(
      Path directory, String lead, String typed, Query query, List<CharSequence> found)
      throws IOException {
    boolean dotted = typed.startsWith(".");
    boolean hiddenToo = dotted || query.rules().matchesHidden();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
      for (Path entry : entries) {
        String name = Names.of(entry);
        if ((hiddenToo || !name.startsWith("."))
            && (query.rules().fuzzy() || query.startsWith(name, typed))) {
          found.add(new Match(lead.concat(name), name, "", null, entry));
        }
      }
    }
    for (String name : dotted ? List.of(".", "..") : List.<String>of()) {
      found.add(new Match(lead.concat(name), name, "", null, directory.resolve(name)));
    }
  }
}
