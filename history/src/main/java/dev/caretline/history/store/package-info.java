/**
 * The entries and their file. Memory holds the file's own bytes, in blocks, with no index and no
 * object for each entry: opening costs one read, and a search is one scan.
 */
@NullMarked
package dev.caretline.history.store;

import org.jspecify.annotations.NullMarked;
