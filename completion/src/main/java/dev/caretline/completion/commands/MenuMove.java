package dev.caretline.completion.commands;

import dev.caretline.completion.show.MenuGrid;
import org.jspecify.annotations.Nullable;

/** The ways to move the menu's selection, and their keys. */
enum MenuMove {
  NEXT,
  PREVIOUS,
  RIGHT,
  LEFT,
  DOWN,
  UP,
  PAGE_DOWN,
  PAGE_UP;

  /** The move that some keys make, if any. */
  static @Nullable MenuMove of(String keys) {
    return switch (keys) {
      case "\033[Z" -> PREVIOUS;
      case "\033[C", "\033OC" -> RIGHT;
      case "\033[D", "\033OD" -> LEFT;
      case "\033[B", "\033OB", "\016" -> DOWN;
      case "\033[A", "\033OA", "\020" -> UP;
      case "\033[6~" -> PAGE_DOWN;
      case "\033[5~" -> PAGE_UP;
      default -> null;
    };
  }

  /** Whether some keys are the start of a move's. */
  static boolean mayStart(String keys) {
    return switch (keys) {
      case "\033[", "\033O", "\033[5", "\033[6" -> true;
      default -> false;
    };
  }

  boolean isSideways() {
    return this == RIGHT || this == LEFT;
  }

  void applyTo(MenuGrid grid) {
    switch (this) {
      case NEXT, RIGHT -> grid.moveBy(1);
      case PREVIOUS, LEFT -> grid.moveBy(-1);
      case DOWN -> grid.moveRows(1);
      case UP -> grid.moveRows(-1);
      case PAGE_DOWN -> grid.movePages(1);
      case PAGE_UP -> grid.movePages(-1);
    }
  }
}
