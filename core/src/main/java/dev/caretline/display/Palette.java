package dev.caretline.display;

import dev.caretline.Style;
import dev.caretline.settings.ColorVariable;
import dev.caretline.settings.Settings;

/** The looks that the colour variables give, as far as {@code NO_COLOR} allows. */
public final class Palette {
  /** A style needs a parameter, and 0 would undo what lies under it; this is "not crossed out". */
  private static final Style UNCHANGED = new Style("29");

  private final Settings settings;
  private final boolean colours;

  Palette(Settings settings, boolean colours) {
    this.settings = settings;
    this.colours = colours;
  }

  boolean hasColours() {
    return colours;
  }

  /** A look, to paint with or to put on top of another. */
  public Style style(ColorVariable look) {
    String sgr = sgr(look);
    return sgr.isEmpty() ? UNCHANGED : new Style(sgr);
  }

  /** Text in a look, with all styles off after it; as it is if the look is {@code none}. */
  public String paint(ColorVariable look, String text) {
    String sgr = sgr(look);
    return sgr.isEmpty() || text.isEmpty() ? text : new Style(sgr).paint(text);
  }

  /** A look's SGR parameters; empty if it is {@code none}. */
  String sgr(ColorVariable look) {
    String sgr = look.sgr(settings);
    if (colours || sgr.isEmpty()) {
      return sgr;
    }
    // What only its colour set apart, such as a selected item, must still stand out.
    String attributes = attributes(sgr);
    return attributes.isEmpty() ? attributes(look.defaultSgr()) : attributes;
  }

  private static String attributes(String sgr) {
    long style = Sgr.withoutColours(Sgr.apply(0, sgr));
    StringBuilder sequence = new StringBuilder();
    Sgr.write(style, sequence);
    return style == 0 ? "" : sequence.substring("\033[0;".length(), sequence.length() - 1);
  }
}
