package dev.caretline.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.BreakIterator;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphemesTest {
  @Test
  void tableIsCurrent() {
    assertThat(UnicodeTable.RANGES)
        .as("to renew it, run UnicodeTableGenerator")
        .isEqualTo(UnicodeTableGenerator.ranges());
  }

  @Property(seed = "1", tries = 5000)
  void boundariesAreIcus(@ForAll("tricky") String text) {
    BreakIterator icu = BreakIterator.getCharacterInstance(Locale.ROOT);
    icu.setText(text);
    for (int start = 0, end; start < text.length(); start = end) {
      end = icu.next();
      assertThat(Graphemes.next(text, start)).isEqualTo(end);
      assertThat(Graphemes.previous(text, end)).isEqualTo(start);
      assertThat(Graphemes.floor(text, end - 1)).isEqualTo(start);
    }
  }

  @Provide
  Arbitrary<String> tricky() {
    return Arbitraries.of(
            0x61, 0x0a, 0xa9, 0x301, 0x200d, 0x200c, 0xfe0f, 0x1f468, 0x1f3fd, 0x1f1e9, 0x1f1ea,
            0x915, 0x94d, 0x93f, 0x600, 0x1100, 0x1161, 0x11a8, 0xac00, 0xac01, 0x65e5, 0x1cf5)
        .list()
        .ofMaxSize(10)
        .map(list -> new String(list.stream().mapToInt(c -> c).toArray(), 0, list.size()));
  }

  @ParameterizedTest
  @CsvSource({
    "a,1",
    "é,1",
    "e\u0301,1",
    "日,2",
    "￥,2",
    "😀,2",
    "👍🏽,2",
    "👨‍👩‍👧,2",
    "🇩🇪,2",
    "❤️,2",
    "1️⃣,2"
  })
  void clusterHasWidth(String cluster, int columns) {
    assertThat(Graphemes.next(cluster, 0)).isEqualTo(cluster.length());
    assertThat(Graphemes.width(cluster)).isEqualTo(columns);
  }
}
