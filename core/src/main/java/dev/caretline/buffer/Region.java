package dev.caretline.buffer;

/** Whether the text between point and mark is highlighted, which lasts until the next command. */
public final class Region {
  private boolean active;
  private boolean renewed;

  public boolean isActive() {
    return active;
  }

  /** Highlights the region until the command after this one ends. */
  public void activate() {
    active = true;
    renewed = true;
  }

  public void deactivate() {
    active = false;
  }

  public void endCommand() {
    active &= renewed;
    renewed = false;
  }
}
