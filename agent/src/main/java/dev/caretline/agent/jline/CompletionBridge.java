package dev.caretline.agent.jline;

import dev.caretline.agent.program.PrintedText;
import dev.caretline.completion.Completer;
import dev.caretline.completion.Completion;
import dev.caretline.completion.Quoting;
import dev.caretline.completion.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.CompletionMatcher;
import org.jline.reader.LineReader;
import org.jline.reader.LineReader.Option;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser.ParseContext;
import org.jline.reader.impl.CompletionMatcherImpl;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.reader.impl.ReaderUtils;
import org.jspecify.annotations.Nullable;

/** The program's parser finds and quotes the word, and its completer gives the candidates. */
final class CompletionBridge implements Completer, Quoting {
  private static final Comparator<Candidate> ORDER =
      Comparator.comparing(Candidate::group, Comparator.nullsFirst(String.CASE_INSENSITIVE_ORDER))
          .thenComparingInt(Candidate::sort)
          .thenComparing(Candidate::value, String.CASE_INSENSITIVE_ORDER);

  private final Supplier<ActiveRead> read;
  private final List<String> words;

  /** The line as it was parsed for the completion under way. */
  private @Nullable ParsedLine parsed;

  private CompletionBridge(Supplier<ActiveRead> read, List<String> words) {
    this.read = read;
    this.words = words;
  }

  /** The words are offered beside the program's candidates. */
  static Completion of(Supplier<ActiveRead> read, List<String> words) {
    CompletionBridge bridge = new CompletionBridge(read, words);
    return Completion.of(bridge).withQuoting(bridge).withWordStart(bridge::wordStart).inOwnOrder();
  }

  private int wordStart(String line, int point) {
    read.get().mirror(line, point);
    ParsedLine found = read.get().reader().getParser().parse(line, point, ParseContext.COMPLETE);
    parsed = found;
    int typed =
        found instanceof CompletingParsedLine raw ? raw.rawWordCursor() : found.wordCursor();
    return Math.max(0, Math.min(point, point - typed));
  }

  @Override
  public String unquote(String typed) {
    if (parsed == null || parsed.word() == null) {
      return typed;
    }
    String word = parsed.word();
    return word.substring(0, Math.max(0, Math.min(parsed.wordCursor(), word.length())));
  }

  @Override
  public String quote(String text, String openQuote, boolean whole) {
    return parsed instanceof CompletingParsedLine raw ? raw.escape(text, whole).toString() : text;
  }

  @Override
  public String quotes() {
    return "";
  }

  @Override
  public List<CharSequence> complete(Word word) {
    LineReaderImpl reader = read.get().reader();
    if (parsed == null || ReaderUtils.getBoolean(reader, LineReader.DISABLE_COMPLETION, false)) {
      return List.of();
    }
    List<Candidate> candidates = new ArrayList<>();
    if (reader.getCompleter() != null) {
      reader.getCompleter().complete(reader, parsed, candidates);
    }
    // Readline's matching takes the place of JLine's, but not of the program's own.
    CompletionMatcher matcher = read.get().members().matcher();
    boolean matched = false;
    if (matcher.getClass() != CompletionMatcherImpl.class
        && parsed instanceof CompletingParsedLine line) {
      matcher.compile(
          read.get().members().options(),
          false,
          line,
          reader.isSet(Option.CASE_INSENSITIVE),
          ReaderUtils.getInt(reader, LineReader.ERRORS, LineReaderImpl.DEFAULT_ERRORS),
          LineReaderImpl.DEFAULT_ORIGINAL_GROUP_NAME);
      candidates = new ArrayList<>(matcher.matches(candidates));
      matched = true;
    }
    candidates.sort(ORDER);
    boolean grouped = reader.isSet(Option.GROUP) || reader.isSet(Option.AUTO_GROUP);
    List<CharSequence> offered = new ArrayList<>();
    for (Candidate candidate : candidates) {
      offered.add(convert(candidate, grouped, matched));
    }
    offered.addAll(words);
    return offered;
  }

  private static CharSequence convert(Candidate from, boolean grouped, boolean matched) {
    var to =
        dev.caretline.completion.Candidate.of(from.value(), plain(from.descr()))
            .withDisplay(plain(from.displ()))
            .withSuffix(from.complete() ? " " : "");
    to = grouped && from.group() != null ? to.inGroup(plain(from.group())) : to;
    return matched ? to.unfiltered() : to;
  }

  private static String plain(@Nullable String text) {
    return PrintedText.withoutColours(Objects.requireNonNullElse(text, ""));
  }
}
