package example.pairs;

import dev.caretline.Extension;
import dev.caretline.Line;

/**
 * A third party's extension, which every reader gets once this jar is on the path. With {@code set
 * pair-brackets on} in the init file, typing an opening bracket adds the closing one.
 */
public final class BracketPairs implements Extension {
  @Override
  public void install(Setup setup) {
    setup.variable("pair-brackets", "off");
    setup.command("open-bracket", BracketPairs::open);
    setup.bind("(", "open-bracket");
  }

  private static void open(Line line, int count) {
    line.run("self-insert", count);
    if (count > 0 && line.variable("pair-brackets").equals("on")) {
      int inside = line.point();
      line.insert(")".repeat(count));
      line.setPoint(inside);
    }
  }
}
