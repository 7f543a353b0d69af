package dev.caretline.completion.match;

import dev.caretline.completion.Candidate;
import dev.caretline.text.Graphemes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The candidates that match a word, in the order in which they are shown. */
public final class Matches {
  private final TypedWord word;

  /** The point when the completer was asked; a candidate's own range ends relative to that. */
  private final int askedAt;

  private List<Candidate> all = List.of();

  /** The word of the latest own range, which the next candidate most likely shares. */
  private TypedWord latest;

  private Matches(TypedWord word, int askedAt) {
    this.word = word;
    this.askedAt = askedAt;
    latest = word;
  }

  /** Filters a completer's answer, and puts it in order. */
  public static Matches among(Collection<? extends CharSequence> candidates, TypedWord word) {
    Matches matches = new Matches(word, word.point());
    matches.choose(candidates, true);
    return matches;
  }

  /** Whether {@link #among} would find any. */
  public static boolean existAmong(Collection<? extends CharSequence> candidates, TypedWord word) {
    Matches probe = new Matches(word, word.point());
    for (CharSequence given : Objects.requireNonNull(candidates, "the candidates are null")) {
      Candidate candidate = probe.checked(given);
      if (probe.startsLikeWord(candidate) || (word.rules().fuzzy() && probe.cost(candidate) >= 0)) {
        return true;
      }
    }
    return false;
  }

  /** Those of these that still match now that the word has been edited. */
  public Matches narrowedTo(TypedWord edited) {
    Matches narrowed = new Matches(edited, askedAt);
    narrowed.choose(all, false);
    return narrowed;
  }

  /** The same matches, now that their stem is in the line. */
  public Matches extendedTo(String line, int point) {
    Matches extended = new Matches(word.over(line, word.start(), point), askedAt);
    extended.all = all;
    return extended;
  }

  public TypedWord word() {
    return word;
  }

  public List<Candidate> all() {
    return all;
  }

  public Candidate get(int index) {
    return all.get(index);
  }

  public int size() {
    return all.size();
  }

  /** What was typed of a match: the word, or the part of its own range before the point. */
  public TypedWord wordFor(Candidate match) {
    if (match.start().isEmpty()) {
      return word;
    }
    int end = Math.max(0, word.point() + Math.min(0, reach(match)));
    if (latest.start() != match.start().getAsInt() || latest.point() != end) {
      latest = word.over(word.line(), match.start().getAsInt(), end);
    }
    return latest;
  }

  /** How far after the point a match's range ends; negative if before. */
  int reach(Candidate match) {
    return match.end().orElse(askedAt) - askedAt;
  }

  public boolean haveOwnRanges() {
    for (Candidate match : all) {
      if (match.start().isPresent()) {
        return true;
      }
    }
    return false;
  }

  /**
   * The start that all share. When case is ignored, it is spelt as the user began it, if one is.
   */
  public String shared() {
    if (all.isEmpty()) {
      return "";
    }
    String first = get(0).toString();
    String typed = wordFor(get(0)).text();
    int length = first.length();
    String model = null;
    for (Candidate match : all) {
      String text = match.toString();
      length = Graphemes.floor(text, Math.min(length, word.rules().shared(first, text)));
      model = model == null && text.startsWith(typed) ? text : model;
    }
    return (model == null ? first : model).substring(0, length);
  }

  /** The start that all share as they are shown, as the first spells it. */
  public String sharedDisplay() {
    String first = get(0).display();
    int length = first.length();
    for (Candidate match : all) {
      String name = match.display();
      length = Graphemes.floor(name, Math.min(length, word.rules().shared(first, name)));
    }
    return first.substring(0, length);
  }

  /** The word that {@link #stem} stands for. */
  public TypedWord stemWord() {
    return startAlike() ? wordFor(get(0)) : word;
  }

  /**
   * What can stand for the word while it is ambiguous: the shared start, unless that loses text.
   */
  public String stem() {
    String typed = stemWord().text();
    if (!startAlike()) {
      return typed;
    }
    String shared = shared();
    boolean keepsWord =
        word.rules().startsWith(shared, typed)
            || (shared.length() > typed.length()
                && shared.regionMatches(true, 0, typed, 0, typed.length()))
            || (word.rules().fuzzy() && FuzzyRanking.cost(shared, typed) >= 0)
            || (word.expandsTilde() && !shared.isEmpty());
    return keepsWord ? shared : typed;
  }

  /** Whether all take the place of the same text before the point. */
  private boolean startAlike() {
    for (Candidate match : all) {
      if (reach(match) < 0
          || match.start().orElse(word.start()) != get(0).start().orElse(word.start())) {
        return false;
      }
    }
    return !all.isEmpty();
  }

  private void choose(Collection<? extends CharSequence> candidates, boolean fresh) {
    Objects.requireNonNull(candidates, "the candidates are null");
    List<Candidate> found = filter(candidates, fresh, false);
    boolean fuzzy = found.isEmpty() && word.rules().fuzzy();
    found = fuzzy ? filter(candidates, fresh, true) : found;
    if (found.size() > 1) {
      Map<String, List<Candidate>> groups = groupsOf(found);
      found = fresh ? arrange(found) : found;
      found = fuzzy && !word.rules().ownOrder() ? FuzzyRanking.rank(found, this::cost) : found;
      found = groups.size() > 1 ? byGroup(found, groups) : found;
    }
    all = Collections.unmodifiableList(found);
  }

  private List<Candidate> filter(
      Collection<? extends CharSequence> candidates, boolean fresh, boolean fuzzily) {
    List<Candidate> found = new ArrayList<>();
    AnswerSize size = new AnswerSize();
    for (CharSequence given : candidates) {
      if (!fuzzily && given instanceof String text && !word.rules().startsWith(text, word.text())) {
        continue;
      }
      Candidate candidate = fresh ? checked(given) : (Candidate) given;
      if (fuzzily ? cost(candidate) >= 0 : startsLikeWord(candidate)) {
        found.add(size.count(candidate));
      }
    }
    return found;
  }

  private Candidate checked(@Nullable CharSequence given) {
    if (!(given instanceof Candidate candidate)) {
      return Candidate.of(Objects.requireNonNull(given, "a candidate is null").toString());
    }
    int start = candidate.start().orElse(0);
    int end = candidate.end().orElse(0);
    if (start > word.point() || end > word.line().length()) {
      throw new IllegalArgumentException(
          "a candidate replaces %d to %d, but the point is at %d in a line of %d"
              .formatted(start, end, word.point(), word.line().length()));
    }
    return candidate;
  }

  private boolean startsLikeWord(Candidate candidate) {
    TypedWord typed = wordFor(candidate);
    if (candidate.isUnfiltered()) {
      return true;
    }
    return (typed.expandsTilde() && typed.showsNameOnly(candidate))
        ? word.rules().startsWith(candidate.display(), typed.partFor(candidate))
        : word.rules().startsWith(candidate.toString(), typed.text());
  }

  private int cost(Candidate candidate) {
    TypedWord typed = wordFor(candidate);
    String text = typed.showsNameOnly(candidate) ? candidate.display() : candidate.toString();
    return FuzzyRanking.cost(text, typed.partFor(candidate));
  }

  /** Sorts, and keeps the first of those with one text, unless the application says otherwise. */
  private List<Candidate> arrange(List<Candidate> found) {
    MatchRules rules = word.rules();
    if (!rules.ownOrder()) {
      found.sort(MatchOrder.of(rules.host()));
    }
    if (rules.duplicates()) {
      return found;
    }
    Set<String> seen = new HashSet<>();
    String previous = null;
    List<Candidate> distinct = new ArrayList<>(found.size());
    for (Candidate match : found) {
      String text = match.toString();
      if (rules.ownOrder() ? seen.add(text) : !text.equals(previous)) {
        distinct.add(match);
      }
      previous = text;
    }
    return distinct;
  }

  /** An empty list for each group in the order of their first matches, after those in no group. */
  private static Map<String, List<Candidate>> groupsOf(List<Candidate> found) {
    Map<String, List<Candidate>> groups = new LinkedHashMap<>();
    groups.put("", new ArrayList<>());
    for (Candidate match : found) {
      if (!groups.containsKey(match.group())) {
        groups.put(match.group(), new ArrayList<>(1));
      }
    }
    return groups;
  }

  private static List<Candidate> byGroup(
      List<Candidate> found, Map<String, List<Candidate>> groups) {
    for (Candidate match : found) {
      Objects.requireNonNull(groups.get(match.group())).add(match);
    }
    List<Candidate> grouped = new ArrayList<>(found.size());
    for (List<Candidate> group : groups.values()) {
      grouped.addAll(group);
    }
    return grouped;
  }
}
