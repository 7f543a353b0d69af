package dev.caretline.display;

import java.util.List;

/** The rows that the editor has on the screen, and the cursor's place among them. */
record Frame(List<Row> rows, int cursorRow, int cursorColumn) {}
