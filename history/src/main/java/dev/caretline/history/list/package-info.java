/**
 * The entries in memory. It holds the file's own bytes, in blocks, with no index and no object for
 * each entry: opening costs one read, and a search is one scan.
 */
@NullMarked
package dev.caretline.history.list;

import org.jspecify.annotations.NullMarked;
