package dev.caretline.completion.match;

import dev.caretline.completion.Candidate;
import dev.caretline.text.Graphemes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** The candidates that match a word, in the order in which they are shown, each once. */
public record Matches(Query query, List<Match> all) {
  public static Matches among(Collection<? extends CharSequence> candidates, Query query) {
    Objects.requireNonNull(candidates, "the candidates are null");
    Query.Rules rules = query.rules();
    List<Match> found = new ArrayList<>();
    for (CharSequence candidate : candidates) {
      if (matches(Objects.requireNonNull(candidate, "a candidate is null"), query)) {
        found.add(Match.of(candidate));
      }
    }
    if (found.isEmpty() && rules.fuzzy()) {
      return new Matches(query, Fuzzy.rank(sorted(Fuzzy.among(candidates, query), query), query));
    }
    return new Matches(query, sorted(found, query));
  }

  public int size() {
    return all.size();
  }

  /**
   * The start that all share. When case is ignored, it is spelt as the user began it, if one is.
   */
  public String shared() {
    if (all.isEmpty()) {
      return "";
    }
    String first = all.get(0).text();
    int length = first.length();
    String model = null;
    for (Match match : all) {
      String text = match.text();
      length = Graphemes.floor(text, Math.min(length, query.shared(first, text)));
      model = model == null && text.startsWith(query.text()) ? text : model;
    }
    return (model == null ? first : model).substring(0, length);
  }

  /** The start that all share as they are shown, as the first spells it. */
  public String sharedDisplay() {
    String first = all.get(0).display();
    int length = first.length();
    for (Match match : all) {
      String name = match.display();
      length = Graphemes.floor(name, Math.min(length, query.shared(first, name)));
    }
    return first.substring(0, length);
  }

  /**
   * What can stand for the word while it is ambiguous: the shared start, unless that loses text.
   */
  public String stem() {
    String shared = shared();
    boolean keepsWord =
        query.startsWith(shared, query.text())
            || (query.rules().fuzzy() && Fuzzy.places(shared, query.text()) != null)
            || (query.expandsTilde() && !shared.isEmpty());
    return keepsWord ? shared : query.text();
  }

  private static boolean matches(CharSequence candidate, Query query) {
    String text = candidate.toString();
    if (query.expandsTilde() && candidate instanceof Match match && match.file() != null) {
      return query.startsWith(match.display(), query.partFor(match));
    }
    return query.startsWith(text, query.text())
        || (candidate instanceof Candidate rich && rich.isUnfiltered());
  }

  private static List<Match> sorted(List<Match> found, Query query) {
    if (found.size() < 2) {
      return found;
    }
    found.sort(Order.of(query.rules().host()));
    List<Match> distinct = new ArrayList<>(found.size());
    for (Match match : found) {
      if (distinct.isEmpty() || !distinct.get(distinct.size() - 1).text().equals(match.text())) {
        distinct.add(match);
      }
    }
    return distinct;
  }
}
