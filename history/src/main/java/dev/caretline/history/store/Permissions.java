package dev.caretline.history.store;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;

/** Who may read a history file. */
final class Permissions {
  private Permissions() {}

  static boolean arePosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /** Makes an empty file that only its owner can read. */
  static void createPrivate(Path file) throws IOException {
    if (arePosix(file)) {
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      return;
    }
    Files.createFile(file);
    AclFileAttributeView view = Files.getFileAttributeView(file, AclFileAttributeView.class);
    try {
      if (view != null) {
        AclEntry.Builder owner = AclEntry.newBuilder().setType(AclEntryType.ALLOW);
        owner.setPrincipal(view.getOwner()).setPermissions(AclEntryPermission.values());
        view.setAcl(List.of(owner.build()));
      }
    } catch (FileSystemException e) {
      // A FAT volume has no permissions to set.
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
