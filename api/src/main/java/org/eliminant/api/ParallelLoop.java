package org.eliminant.api;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One run of {@link Execution#forEach}. Its own threads let an interrupt reach the kernels. */
final class ParallelLoop implements Runnable {
  private final String stage;
  private final int count;
  private final IntConsumer task;
  private final ProgressListener listener;
  private final AtomicLong next = new AtomicLong();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private int done;

  ParallelLoop(String stage, int count, IntConsumer task, ProgressListener listener) {
    this.stage = stage;
    this.count = count;
    this.task = task;
    this.listener = listener;
  }

  void run(int threads) {
    List<Thread> workers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      Thread worker = new Thread(this, "eliminant-" + i);
      worker.setDaemon(true);
      worker.start();
      workers.add(worker);
    }
    run();
    join(workers);
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    Execution.checkInterrupted();
  }

  @Override
  public void run() {
    try {
      for (long i; failure.get() == null && (i = next.getAndIncrement()) < count; ) {
        Execution.checkInterrupted();
        task.accept((int) i);
        report();
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  private synchronized void report() {
    listener.progress(stage, ++done, count);
  }

  private void join(List<Thread> workers) {
    boolean interrupted = false;
    for (Thread worker : workers) {
      while (worker.isAlive()) {
        if (failure.get() != null) {
          workers.forEach(Thread::interrupt);
        }
        try {
          worker.join();
        } catch (InterruptedException e) {
          interrupted = true;
          failure.compareAndSet(null, new CancellationException("interrupted"));
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
