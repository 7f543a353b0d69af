package dev.caretline.history;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.StandardOpenOption;
import java.nio.file.WatchService;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** The real file system, seen through one that fails as it is told to, even for root. */
final class FaultyFiles extends FileSystemProvider {
  enum Fault {
    NONE,
    READ_ONLY_FOLDER,
    /** The file is a mount point, as when Docker binds it. */
    NO_RENAME,
    /** A file can be written over, and cannot grow by more than a few bytes. */
    FULL_DISK,
    APPEND_ONLY,
    READ_ONLY,
    UNREADABLE
  }

  private final FileSystemProvider real = FileSystems.getDefault().provider();
  private final FileSystem system = new Wrapper();

  volatile Fault fault = Fault.NONE;

  /** Told of each file that is opened, on the thread that opens it. */
  volatile Consumer<Path> onOpen = path -> {};

  volatile Runnable beforeRename = () -> {};
  final AtomicInteger renames = new AtomicInteger();
  final AtomicInteger renamesToRefuse = new AtomicInteger();

  /** With these set, files have access lists in place of POSIX's permissions. */
  volatile AclFileAttributeView acl;

  volatile UserPrincipalLookupService users;

  Path wrap(Path path) {
    return (Path)
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {Path.class}, new Wrapped(path, this));
  }

  private record Wrapped(Path path, FaultyFiles files) implements InvocationHandler {
    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
      if (method.getName().equals("getFileSystem")) {
        return files.system;
      }
      Object[] plain =
          arguments == null
              ? null
              : Arrays.stream(arguments).map(a -> a instanceof Path p ? unwrap(p) : a).toArray();
      try {
        Object result = method.invoke(path, plain);
        return result instanceof Path other ? files.wrap(other) : result;
      } catch (ReflectiveOperationException e) {
        throw e.getCause();
      }
    }
  }

  private static Path unwrap(Path path) {
    return Proxy.isProxyClass(path.getClass())
        ? ((Wrapped) Proxy.getInvocationHandler(path)).path
        : path;
  }

  private void refuse(Path path, Fault... faults) throws IOException {
    if (Arrays.asList(faults).contains(fault)) {
      throw new AccessDeniedException(path.toString());
    }
  }

  private Path opening(Path path, Set<? extends OpenOption> options) throws IOException {
    Path plain = unwrap(path);
    onOpen.accept(plain);
    boolean appends = options.contains(StandardOpenOption.APPEND);
    if (!appends && !options.contains(StandardOpenOption.WRITE)) {
      refuse(path, Fault.UNREADABLE);
    } else if (!Files.exists(plain)) {
      refuse(path, Fault.READ_ONLY_FOLDER, Fault.READ_ONLY);
    } else if (appends || plain.toString().contains(".caretline-")) {
      refuse(path, Fault.READ_ONLY);
    } else {
      refuse(path, Fault.READ_ONLY, Fault.APPEND_ONLY);
    }
    return plain;
  }

  @Override
  public InputStream newInputStream(Path path, OpenOption... options) throws IOException {
    return real.newInputStream(opening(path, Set.of()), options);
  }

  @Override
  public FileChannel newFileChannel(
      Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    return real.newFileChannel(opening(path, options), options, attributes);
  }

  /** Not a {@code FileChannel}, so that nothing is forced to the disk and tests are quick. */
  @Override
  public SeekableByteChannel newByteChannel(
      Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    SeekableByteChannel channel = real.newByteChannel(opening(path, options), options, attributes);
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (fault == Fault.FULL_DISK && method.getName().equals("write")) {
            ByteBuffer bytes = (ByteBuffer) arguments[0];
            if (channel.position() + bytes.remaining() > channel.size()) {
              if (options.contains(StandardOpenOption.APPEND)) {
                channel.write(bytes.limit(bytes.position() + bytes.remaining() / 2));
              }
              throw new IOException("No space left on device");
            }
          }
          Object result = method.invoke(channel, arguments);
          return result instanceof SeekableByteChannel ? proxy : result;
        };
    return (SeekableByteChannel)
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {SeekableByteChannel.class}, handler);
  }

  @Override
  public void move(Path from, Path to, CopyOption... options) throws IOException {
    refuse(to, Fault.READ_ONLY_FOLDER, Fault.READ_ONLY, Fault.APPEND_ONLY);
    if (fault == Fault.NO_RENAME || renamesToRefuse.getAndDecrement() > 0) {
      throw new FileSystemException(to.toString(), null, "Device or resource busy");
    }
    beforeRename.run();
    real.move(unwrap(from), unwrap(to), options);
    renames.incrementAndGet();
  }

  @Override
  public void delete(Path path) throws IOException {
    if (Files.exists(unwrap(path))) {
      refuse(path, Fault.READ_ONLY_FOLDER, Fault.READ_ONLY);
    }
    real.delete(unwrap(path));
  }

  @Override
  public <V extends FileAttributeView> V getFileAttributeView(
      Path path, Class<V> type, LinkOption... options) {
    if (acl != null) {
      return type.isInstance(acl) ? type.cast(acl) : null;
    }
    return real.getFileAttributeView(unwrap(path), type, options);
  }

  @Override
  public <A extends BasicFileAttributes> A readAttributes(
      Path path, Class<A> type, LinkOption... options) throws IOException {
    return real.readAttributes(unwrap(path), type, options);
  }

  @Override
  public Map<String, Object> readAttributes(Path path, String names, LinkOption... options)
      throws IOException {
    return real.readAttributes(unwrap(path), names, options);
  }

  @Override
  public void checkAccess(Path path, AccessMode... modes) throws IOException {
    real.checkAccess(unwrap(path), modes);
  }

  @Override
  public String getScheme() {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileSystem newFileSystem(URI uri, Map<String, ?> environment) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileSystem getFileSystem(URI uri) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Path getPath(URI uri) {
    throw new UnsupportedOperationException();
  }

  @Override
  public DirectoryStream<Path> newDirectoryStream(
      Path path, DirectoryStream.Filter<? super Path> filter) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void createDirectory(Path path, FileAttribute<?>... attributes) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void copy(Path from, Path to, CopyOption... options) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean isSameFile(Path one, Path other) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean isHidden(Path path) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileStore getFileStore(Path path) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void setAttribute(Path path, String name, Object value, LinkOption... options) {
    throw new UnsupportedOperationException();
  }

  private final class Wrapper extends FileSystem {
    @Override
    public FileSystemProvider provider() {
      return FaultyFiles.this;
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
      return acl == null ? FileSystems.getDefault().supportedFileAttributeViews() : Set.of("acl");
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
      return users;
    }

    @Override
    public Path getPath(String first, String... more) {
      return wrap(Path.of(first, more));
    }

    @Override
    public void close() {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean isOpen() {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean isReadOnly() {
      throw new UnsupportedOperationException();
    }

    @Override
    public String getSeparator() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Iterable<Path> getRootDirectories() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Iterable<FileStore> getFileStores() {
      throw new UnsupportedOperationException();
    }

    @Override
    public PathMatcher getPathMatcher(String pattern) {
      throw new UnsupportedOperationException();
    }

    @Override
    public WatchService newWatchService() {
      throw new UnsupportedOperationException();
    }
  }
}
