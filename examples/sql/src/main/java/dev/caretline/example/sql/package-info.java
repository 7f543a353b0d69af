/** A SQL shell over JDBC. {@code Editing} has all that it asks of the line editor. */
@NullMarked
package dev.caretline.example.sql;

import org.jspecify.annotations.NullMarked;
