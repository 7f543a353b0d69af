package dev.caretline.history.file;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.nio.file.attribute.UserPrincipalNotFoundException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who may read a history file. */
final class Permissions {
  private Permissions() {}

  static boolean arePosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /** Makes an empty file that only this user can read. */
  static void createPrivate(Path file) throws IOException {
    if (arePosix(file)) {
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      return;
    }
    Files.createFile(file);
    AclFileAttributeView view = Files.getFileAttributeView(file, AclFileAttributeView.class);
    try {
      UserPrincipal user = view == null ? null : user(file, view.getOwner());
      if (view != null && user != null) {
        AclEntry.Builder entry = AclEntry.newBuilder().setType(AclEntryType.ALLOW);
        entry.setPrincipal(user).setPermissions(AclEntryPermission.values());
        view.setAcl(List.of(entry.build()));
      }
    } catch (FileSystemException e) {
      // A FAT volume has no permissions to set.
    }
  }

  /** Whether a file has other names, which would keep its old content if it were replaced. */
  static boolean hasOtherNames(Path file) throws IOException {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix")
        && ((Number) Files.getAttribute(file, "unix:nlink")).intValue() > 1;
  }

  /**
   * Windows gives the files of an elevated process to the group Administrators, which does not
   * count for the same user's other processes. Null if the user cannot be found: the file then
   * keeps the access that its folder gave it.
   */
  private static @Nullable UserPrincipal user(Path file, UserPrincipal owner) throws IOException {
    if (!(owner instanceof GroupPrincipal)) {
      return owner;
    }
    String domain = System.getenv("USERDOMAIN");
    String name = (domain == null ? "" : domain + "\\") + System.getProperty("user.name");
    try {
      return file.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(name);
    } catch (UserPrincipalNotFoundException e) {
      return null;
    }
  }

  /** Gives a file the owner, group and permissions of the one that it will replace. */
  static void copy(Path from, Path to) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (posix != null) {
      PosixFileAttributes wanted = Files.readAttributes(from, PosixFileAttributes.class);
      PosixFileAttributes present = posix.readAttributes();
      if (!wanted.group().equals(present.group())) {
        posix.setGroup(wanted.group());
      }
      if (!wanted.owner().equals(present.owner())) {
        posix.setOwner(wanted.owner());
      }
      if (!wanted.permissions().equals(present.permissions())) {
        posix.setPermissions(wanted.permissions());
      }
      return;
    }
    AclFileAttributeView source = Files.getFileAttributeView(from, AclFileAttributeView.class);
    AclFileAttributeView target = Files.getFileAttributeView(to, AclFileAttributeView.class);
    try {
      if (source != null && target != null) {
        target.setAcl(source.getAcl());
      }
    } catch (FileSystemException e) {
      // A FAT volume has no permissions to copy.
    }
  }
}
