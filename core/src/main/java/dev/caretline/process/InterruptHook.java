package dev.caretline.process;

import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.spi.AbstractInterruptibleChannel;

/**
 * Lets {@link Thread#interrupt} end a native wait. An interrupt does nothing to a native call, but
 * it closes the channel on which the thread says that it is blocked.
 */
public final class InterruptHook {
  private final Runnable wake;
  private Channel channel = new Channel();

  /** Takes what ends the wait, which is run in the thread that interrupts. */
  public InterruptHook(Runnable wake) {
    this.wake = wake;
  }

  /** Comes before the wait, in the waiting thread. */
  public void begin() {
    channel.enter();
  }

  /** Comes after the wait, however it ended. The thread's interrupt flag stays as it is. */
  public void end() {
    if (!channel.leave()) {
      channel = new Channel();
    }
  }

  private final class Channel extends AbstractInterruptibleChannel {
    void enter() {
      begin();
    }

    /** Returns false if an interrupt has used this channel up. */
    boolean leave() {
      try {
        end(true);
        return isOpen();
      } catch (AsynchronousCloseException interrupted) {
        return false;
      }
    }

    @Override
    protected void implCloseChannel() {
      wake.run();
    }
  }
}
