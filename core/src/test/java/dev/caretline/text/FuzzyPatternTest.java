package dev.caretline.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FuzzyPatternTest {
  @Test
  void findsTheClosestPlaces() {
    assertThat(new FuzzyPattern("ab", true).placesIn("a xAB")).containsExactly(3, 4);
    assertThat(new FuzzyPattern("abc", true).placesIn("xaxx ab_c")).containsExactly(5, 6, 8);
    assertThat(new FuzzyPattern("😀-", true).placesIn("😁😀x_")).containsExactly(2, 5);
    assertThat(new FuzzyPattern("", true).placesIn("a")).isEmpty();
    assertThat(new FuzzyPattern("B", false).placesIn("ab")).isNull();
    assertThat(new FuzzyPattern("ba", true).placesIn("ab")).isNull();
  }

  @Test
  void aJumpCostsLessIfItLandsOnAPart() {
    assertThat(FuzzyPattern.cost("orderItems", new int[] {0, 1})).isZero();
    assertThat(FuzzyPattern.cost("orderItems", new int[] {0, 5})).isEqualTo(1);
    assertThat(FuzzyPattern.cost("orderItems", new int[] {1, 6})).isEqualTo(6);
    assertThat(FuzzyPattern.gapCost("orderItems", new int[] {1, 2})).isZero();
  }
}
