package dev.caretline.agent.samples;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** Runs {@link JLineSample} from a jar, in a loader that cannot see the class path. */
public final class ChildLoaderSample {
  private ChildLoaderSample() {}

  public static void main(String[] args) throws Exception {
    URL[] jars = {Path.of(args[0]).toUri().toURL()};
    ClassLoader loader = new URLClassLoader(jars, ClassLoader.getPlatformClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
    loader
        .loadClass(ChildLoaderSample.class.getPackageName() + ".JLineSample")
        .getMethod("main", String[].class)
        .invoke(null, (Object) args);
  }
}
