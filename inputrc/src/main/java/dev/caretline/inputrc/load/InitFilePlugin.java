package dev.caretline.inputrc.load;

import dev.caretline.Diagnostic;
import dev.caretline.Extension;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Plugin;
import dev.caretline.engine.Step;
import dev.caretline.input.Keymap;
import dev.caretline.inputrc.InitFile;
import dev.caretline.inputrc.load.InitFileReader.Purpose;
import dev.caretline.settings.EditingMode;
import dev.caretline.settings.KeymapName;
import dev.caretline.vi.ViModes;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An init file's part in an editor. With neither a file nor a text, it is the standard one. */
public final class InitFilePlugin implements InitFile, Plugin {
  private final @Nullable Path file;
  private final @Nullable String text;
  private final boolean askedFor;
  private final boolean checking;
  private volatile List<Path> filesRead = List.of();

  /** The default: the user's file, on a local terminal only. */
  public InitFilePlugin() {
    this(null, null, false, false);
  }

  private InitFilePlugin(
      @Nullable Path file, @Nullable String text, boolean askedFor, boolean checking) {
    this.file = file;
    this.text = text;
    this.askedFor = askedFor;
    this.checking = checking;
  }

  public static InitFilePlugin standard() {
    return new InitFilePlugin(null, null, true, false);
  }

  public static InitFilePlugin of(Path file) {
    return new InitFilePlugin(file, null, true, false);
  }

  public static InitFilePlugin ofText(String text) {
    return new InitFilePlugin(null, text, true, false);
  }

  @Override
  public List<Path> filesRead() {
    return filesRead;
  }

  @Override
  public List<Diagnostic> check() {
    InitFilePlugin checker = new InitFilePlugin(file, text, true, true);
    List<Diagnostic> found = CheckingTerminal.diagnosticsOf(checker);
    filesRead = checker.filesRead;
    return found;
  }

  @Override
  public Class<? extends Extension> kind() {
    return InitFile.class;
  }

  @Override
  public List<Action> commands() {
    return List.of(Commands.RE_READ_INIT_FILE);
  }

  @Override
  public Keymap bindDefaults(EditingMode mode, Keymap keymap) {
    return mode == EditingMode.EMACS ? keymap.with("\030\022", Commands.RE_READ_INIT_FILE) : keymap;
  }

  @Override
  public void attach(Editor editor) {
    editor.stateOf(InitFile.class).put(this);
  }

  @Override
  public void configure(Editor editor) {
    if (applies(editor)) {
      load(editor);
    }
  }

  @Override
  public boolean obey(Editor editor, String initFileText, Consumer<Diagnostic> mistakes) {
    editor.settings().setTarget(KeymapName.of(editor.mode()));
    new InitFileReader(editor, Purpose.CONFIGURE, mistakes).readText(initFileText);
    editor.settings().setTarget(KeymapName.of(editor.mode()));
    return true;
  }

  private boolean applies(Editor editor) {
    return askedFor || editor.host().isLocal();
  }

  /** Tells whether there was anything to read. */
  private boolean load(Editor editor) {
    InitFileReader reading =
        new InitFileReader(editor, checking ? Purpose.CHECK : Purpose.LOAD, null);
    editor.settings().setTarget(KeymapName.of(editor.mode()));
    if (text != null) {
      reading.readText(text);
    } else if (file != null) {
      reading.readFile(file, true);
    } else {
      StandardFile.read(reading, editor.host(), File.separatorChar == '\\');
    }
    editor.settings().setTarget(KeymapName.of(editor.mode()));
    filesRead = reading.files();
    return text != null || !reading.files().isEmpty();
  }

  private enum Commands implements Action {
    RE_READ_INIT_FILE;

    @Override
    public String description() {
      return "Reads the init file again, on top of the present bindings and variables.";
    }

    @Override
    public Step run(Editor editor, Invocation call) {
      EditingMode before = editor.mode();
      InitFilePlugin loader = editor.stateOf(InitFile.class).get(InitFilePlugin.class);
      if (!loader.applies(editor) || !loader.load(editor)) {
        return Step.BELL;
      }
      // As in Readline, reading from vi's command mode ends in its insert mode.
      boolean leaves = before == EditingMode.VI_COMMAND && editor.mode() != EditingMode.EMACS;
      return leaves ? ViModes.insert(editor) : Step.DONE;
    }
  }
}
