package dev.caretline.inputrc.load;

import dev.caretline.host.Home;
import dev.caretline.host.Host;

/** Finds the user's own init file. */
final class StandardFile {
  private StandardFile() {}

  static void read(InitFileReader reading, Host host, boolean windows) {
    String named = host.environment("INPUTRC");
    if (named != null && !named.isEmpty()) {
      reading.readFile(named, true);
      return;
    }
    boolean found =
        Home.of(host) != null
            && (reading.readFile("~/.inputrc", false)
                || (windows && reading.readFile("~/_inputrc", false)));
    if (!found) {
      reading.readFile("/etc/inputrc", false);
    }
  }
}
