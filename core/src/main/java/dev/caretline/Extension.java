package dev.caretline;

/**
 * A module's part in a reader: a history, a completion or an init file. Each module on the class
 * path or module path brings a default, which {@link LineReader.Builder#with} replaces. Only
 * Caretline's own modules implement this.
 */
public interface Extension {}
