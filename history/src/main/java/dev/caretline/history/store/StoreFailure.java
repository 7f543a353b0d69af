package dev.caretline.history.store;

import java.io.IOException;

/** Carries what the application's store, or an unusual file system, has thrown. */
final class StoreFailure extends IOException {
  private static final long serialVersionUID = 1;

  StoreFailure(Throwable thrown) {
    super(thrown.toString(), thrown);
  }
}
