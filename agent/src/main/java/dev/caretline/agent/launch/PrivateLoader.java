package dev.caretline.agent.launch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads the libraries that the agent's jar hides in a folder. They cannot see the program's class
 * path, nor it them. Renaming them would not do: native code knows its classes by name.
 */
final class PrivateLoader extends ClassLoader {
  private static final String HIDDEN = "META-INF/caretline/lib/";

  /**
   * Several libraries have a file of one name there, so each has a folder beside the hidden one.
   */
  private static final String SERVICES = "META-INF/services/";

  private static final String SHARED = "dev.caretline.agent.launch.";

  static {
    registerAsParallelCapable();
  }

  private final File file;
  private final ZipFile jar;
  private final ProtectionDomain domain;

  private PrivateLoader(File file, ProtectionDomain domain) throws IOException {
    super("caretline-agent", getPlatformClassLoader());
    this.file = file;
    this.domain = domain;
    jar = new ZipFile(file);
  }

  static ClassLoader open() throws IOException {
    // The program may have its own copy of this class, but never this folder.
    URL marker = PrivateLoader.class.getResource("/" + HIDDEN);
    String address = marker == null ? "" : marker.getPath();
    if (!address.contains("!/")) {
      throw new IOException("this is not the jar that holds the agent's libraries");
    }
    try {
      File file = new File(new URI(address.substring(0, address.lastIndexOf("!/"))));
      return new PrivateLoader(file, PrivateLoader.class.getProtectionDomain());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (name.startsWith(SHARED)) {
      return Class.forName(name, false, PrivateLoader.class.getClassLoader());
    }
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length, domain);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    ZipEntry entry = jar.getEntry(HIDDEN + name);
    try {
      return entry == null ? null : jar.getInputStream(entry);
    } catch (IOException e) {
      return null;
    }
  }

  @Override
  protected @Nullable URL findResource(String name) {
    try {
      Enumeration<URL> all = findResources(name);
      return all.hasMoreElements() ? all.nextElement() : null;
    } catch (IOException e) {
      return null;
    }
  }

  @Override
  protected Enumeration<URL> findResources(String name) throws IOException {
    List<URL> found = new ArrayList<>();
    for (ZipEntry entry : named(name)) {
      found.add(URI.create("jar:" + file.toURI() + "!/" + entry.getName()).toURL());
    }
    return Collections.enumeration(found);
  }

  private List<ZipEntry> named(String name) {
    if (!name.startsWith(SERVICES)) {
      ZipEntry entry = jar.getEntry(HIDDEN + name);
      return entry == null ? List.of() : List.of(entry);
    }
    List<ZipEntry> found = new ArrayList<>();
    String ending = "/" + name;
    for (ZipEntry entry : Collections.list(jar.entries())) {
      if (entry.getName().endsWith(ending)) {
        found.add(entry);
      }
    }
    return found;
  }
}
