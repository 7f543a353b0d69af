package dev.caretline.host;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What {@code ~} and {@code ~user} mean. A remote user learns nothing of this machine from it. */
public final class Home {
  private Home() {}

  /** {@code $HOME} where it is set, as in bash; else Java's idea of it, on a local terminal. */
  public static @Nullable String of(Host host) {
    String home = host.environment("HOME");
    if (home != null && !home.isEmpty()) {
      return home;
    }
    return host.isLocal() ? System.getProperty("user.home") : null;
  }

  /** A path with its leading {@code ~} or {@code ~user} expanded, if that is known. */
  public static String expand(Host host, String path) {
    if (!path.startsWith("~")) {
      return path;
    }
    int end = 1;
    while (end < path.length()
        && path.charAt(end) != '/'
        && path.charAt(end) != File.separatorChar) {
      end++;
    }
    String home = end == 1 ? of(host) : users(host).get(path.substring(1, end));
    return home == null ? path : home + path.substring(end);
  }

  /** The home folders of this machine's users, by name. */
  public static Map<String, String> users(Host host) {
    Map<String, String> homes = new TreeMap<>();
    if (!host.isLocal()) {
      return homes;
    }
    // macOS and Windows keep people out of /etc/passwd, with their homes side by side.
    File parent = new File(System.getProperty("user.home", "")).getParentFile();
    File[] siblings =
        parent != null && parent.getName().equals("Users") ? parent.listFiles() : null;
    for (File sibling : siblings == null ? new File[0] : siblings) {
      if (sibling.isDirectory()) {
        homes.put(sibling.getName(), sibling.getPath());
      }
    }
    try {
      byte[] accounts = Files.readAllBytes(Path.of("/etc/passwd"));
      for (String line : new String(accounts, StandardCharsets.UTF_8).split("\n", 0)) {
        String[] fields = line.split(":", -1);
        if (fields.length > 5) {
          homes.put(fields[0], fields[5]);
        }
      }
    } catch (IOException e) {
      return homes;
    }
    return homes;
  }
}
