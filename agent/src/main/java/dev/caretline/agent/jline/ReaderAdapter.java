package dev.caretline.agent.jline;

import dev.caretline.agent.program.Program;
import java.lang.invoke.MethodHandles;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jline.reader.MaskingCallback;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.reader.impl.SimpleMaskingCallback;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the methods of one JLine reader that touch the keyboard or the screen. An answer of
 * null or false leaves the call to JLine.
 */
final class ReaderAdapter {
  private final LineReaderImpl reader;
  private final ProtectedMembers members;
  private final ProgramBindings bindings;

  /** Null where the program's author, and not the agent, has asked for the adapter. */
  private final @Nullable Program program;

  private final AtomicBoolean busy = new AtomicBoolean();
  private final Queue<String> macros = new ConcurrentLinkedQueue<>();
  private boolean givenUp;
  private @Nullable BridgedEditor editor;
  private volatile @Nullable ActiveRead active;

  ReaderAdapter(LineReaderImpl reader, MethodHandles.Lookup access, @Nullable Program program)
      throws ReflectiveOperationException {
    this.reader = reader;
    this.program = program;
    members = new ProtectedMembers(reader, access);
    bindings = new ProgramBindings(reader);
  }

  @Nullable String readLine(
      @Nullable String left,
      @Nullable String right,
      @Nullable MaskingCallback mask,
      @Nullable String initial) {
    if (!busy.compareAndSet(false, true)) {
      throw new IllegalStateException("this reader is already reading a line");
    }
    try {
      BridgedEditor claimed = isOurs(mask) ? claimEditor() : null;
      if (claimed == null) {
        return null;
      }
      try {
        ActiveRead read = new ActiveRead(reader, members, claimed);
        active = read;
        for (String keys; (keys = macros.poll()) != null; ) {
          claimed.terminal().type(keys);
        }
        return read.run(left, right, mask, initial);
      } finally {
        active = null;
        claimed.release();
      }
    } finally {
      busy.set(false);
    }
  }

  /** A mask of the program's own may hide just a part of the line, which only JLine can show. */
  private boolean isOurs(@Nullable MaskingCallback mask) {
    boolean canMask = mask == null || mask instanceof SimpleMaskingCallback;
    if (!canMask && program != null) {
      program.explain("leaving a line to JLine, since the program masks it in a way of its own");
    }
    return canMask && serves() && !reader.isReading() && !members.hasQueuedCommands();
  }

  private boolean serves() {
    if (givenUp) {
      return false;
    }
    Terminal terminal = reader.getTerminal();
    if (terminal.getType() == null || terminal.getType().startsWith(Terminal.TYPE_DUMB)) {
      giveUp("its terminal is dumb");
    } else if (program != null && !TerminalBridge.isLocal(terminal)) {
      giveUp("its terminal is not the process's own");
    } else if (program != null && !program.hasUsableOptions()) {
      giveUp("the options are wrong");
    }
    return !givenUp;
  }

  private @Nullable BridgedEditor claimEditor() {
    try {
      editor = BridgedEditor.claim(editor, reader, bindings.current(), program);
      return editor;
    } catch (RuntimeException | LinkageError e) {
      if (program == null) {
        throw e;
      }
      giveUp(e.toString());
      return null;
    }
  }

  private void giveUp(String reason) {
    givenUp = true;
    if (program != null) {
      program.explain("leaving a JLine reader alone: " + reason);
    }
  }

  boolean printAbove(String text) {
    ActiveRead read = active;
    if (read != null) {
      read.printAbove(text);
    }
    return read != null;
  }

  boolean callWidget(String name) {
    ActiveRead read = active;
    if (read != null) {
      read.widgets().call(name);
    }
    return read != null;
  }

  boolean runMacro(String keys) {
    ActiveRead read = active;
    if (read != null) {
      read.widgets().type(keys);
    } else if (serves() && !reader.isReading()) {
      macros.add(keys);
    } else {
      return false;
    }
    return true;
  }

  @Nullable String lastBinding() {
    ActiveRead read = active;
    return read == null ? null : read.widgets().keys();
  }
}
