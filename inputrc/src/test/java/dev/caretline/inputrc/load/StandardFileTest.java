package dev.caretline.inputrc.load;

import static dev.caretline.testing.Edit.edit;

import dev.caretline.Extension;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Plugin;
import dev.caretline.inputrc.InitFile;
import dev.caretline.testing.Edit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StandardFileTest {
  @TempDir Path home;

  private record OnSystem(boolean windows) implements Plugin {
    @Override
    public Class<? extends Extension> kind() {
      return InitFile.class;
    }

    @Override
    public void configure(Editor editor) {
      StandardFile.read(
          new InitFileReader(editor, InitFileReader.Purpose.LOAD, null), editor.host(), windows);
    }
  }

  private Edit typed(boolean windows) {
    return edit("q")
        .with(new OnSystem(windows))
        .terminal(terminal -> terminal.setEnvironment("HOME", home.toString()));
  }

  @Test
  void theUnderscoreNameComesSecondAndOnWindowsAlone() throws IOException {
    Files.writeString(home.resolve("_inputrc"), "q: \"underscore\"");
    typed(true).gives("underscore|");
    typed(false).gives("q|");
    Files.writeString(home.resolve(".inputrc"), "q: \"dot\"");
    typed(true).gives("dot|");
  }
}
