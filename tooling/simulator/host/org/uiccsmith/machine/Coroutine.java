package org.uiccsmith.machine;

import java.util.concurrent.Semaphore;

/**
 * Card code that can stop in the middle of a method, while other commands run above it on the stack, and go on later.
 * It has a thread for the sake of the JVM's own frames. That thread and its caller never run at the same time.
 */
public final class Coroutine {
  private static final long STACK_BYTES = 64L << 20;

  private final Machine machine;
  private final Semaphore inside = new Semaphore(0);
  private final Semaphore outside = new Semaphore(0);
  private boolean ended;
  private boolean cancelled;
  private RuntimeException failure;

  /** Nothing runs before the first `resume`. */
  public Coroutine(Machine machine, Runnable body) {
    this.machine = machine;
    Thread thread = new Thread(null, () -> run(body), "card code", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  private void run(Runnable body) {
    inside.acquireUninterruptibly();
    try {
      body.run();
    } catch (RuntimeException thrown) {
      failure = thrown;
    } catch (Error error) {
      failure = new IllegalStateException(error);
    } finally {
      ended = true;
      outside.release();
    }
  }

  /** Runs the code until it stops or ends, and tells whether it has ended. */
  public boolean resume() {
    inside.release();
    outside.acquireUninterruptibly();
    if (failure != null && !cancelled) {
      throw failure;
    }
    return ended;
  }

  /** Called by the code itself. Its transaction is aborted, and its context comes back when it goes on. */
  public void suspend() {
    Firewall firewall = machine.firewall;
    Owner active = firewall.active;
    Owner previous = firewall.previous;
    machine.heap.transaction.abandon();
    firewall.active = Owner.RUNTIME;
    firewall.previous = Owner.RUNTIME;
    outside.release();
    inside.acquireUninterruptibly();
    firewall.active = active;
    firewall.previous = previous;
    if (cancelled) {
      throw new PowerLoss();
    }
  }

  /** Ends code that has stopped, as a power cut does: none of it runs any more. */
  public void cancel() {
    cancelled = true;
    if (!ended) {
      resume();
    }
  }
}
