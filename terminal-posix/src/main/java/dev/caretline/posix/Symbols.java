package dev.caretline.posix;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;

/** Finds the functions of the C library that the JVM has loaded. */
final class Symbols {
  private final NativeLibrary process = NativeLibrary.getProcess();

  /** Throws {@link UnsatisfiedLinkError} if there is no such function. */
  Pointer find(String name) {
    return process.getFunction(name);
  }
}
