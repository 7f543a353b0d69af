package dev.caretline.input;

/** Keys that are read as if they had been typed. */
public record Macro(String keys) implements Binding {}
