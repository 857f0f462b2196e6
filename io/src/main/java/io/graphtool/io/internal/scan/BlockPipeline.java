package io.graphtool.io.internal.scan;

import io.graphtool.core.internal.runtime.Workers;
import java.util.ArrayDeque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads, parses and delivers blocks. The calling thread leads: it delivers the parsed blocks in
 * file order, and does other work whenever the next one is not ready.
 *
 * <p>From a file, threads take turns to read a block, and parse it while it is in their cache. From
 * a pipe, which may stall, one thread reads and leaves the parsing to the others. That is the
 * leader only while nothing is in flight, so it is always free to meet a fault or a cancellation;
 * it then interrupts the read, and waits for that to end.
 *
 * <p><b>Invariant.</b> A block is numbered under the lock that reads it, so numbers follow the
 * file. Only {@code parsed.length} jobs exist, so the numbers in flight fall on distinct slots.
 * Every number reaches its slot, with its failure if it has one: the leader never waits in vain.
 *
 * <p><b>Progress.</b> Blocking. The leader waits only for a block that a running thread holds, and
 * so needs no helper; a helper waits only for the leader to free a job, or for the pipe.
 */
final class BlockPipeline {
  /** Reading and delivering are serial, and keep no more threads than this busy. */
  private static final int MAX_THREADS = 16;

  /** Lets helpers parse on, and the JIT warm up, while the leader allocates the final arrays. */
  private static final int SPARE_JOBS = 8;

  private static final long POLL_NANOS = 100_000;

  private enum Step {
    READ,
    PARSE,
    DELIVER
  }

  /** One thread has it at a time. */
  private static final class Job {
    final Block block;
    final BlockParser parser;
    Step next = Step.READ;
    long number;

    Job(Block block, BlockParser parser) {
      this.block = block;
      this.parser = parser;
    }
  }

  /** Takes a block after its first step, on the calling thread. */
  interface Delivery {
    void deliver(Block block, BlockParser parser);
  }

  private final BlockSupply supply;
  private final boolean mayStall;
  private final Supplier<BlockParser> parsers;
  private final Delivery delivery;
  private final Workers workers;
  private final Object readLock = new Object();
  private volatile boolean led;

  // All that follows is guarded by this.
  private final @Nullable Job[] parsed;
  private final ArrayDeque<Job> free;
  private final ArrayDeque<Job> unparsed;
  private @Nullable Thread pipeReader;
  private int jobCount;
  private long numbered;
  private long delivered;
  private boolean exhausted;
  private boolean stopped;

  BlockPipeline(
      BlockSupply supply, Supplier<BlockParser> parsers, Delivery delivery, Workers workers) {
    this(supply, parsers, delivery, workers, 2 * threadCount(workers) + SPARE_JOBS);
  }

  BlockPipeline(
      BlockSupply supply,
      Supplier<BlockParser> parsers,
      Delivery delivery,
      Workers workers,
      int maxJobs) {
    this.supply = supply;
    this.mayStall = supply.mayStall();
    this.parsers = parsers;
    this.delivery = delivery;
    this.workers = workers;
    this.parsed = new Job[maxJobs];
    // These never grow, as a helper that ran out of heap between two steps would lose its block.
    this.free = new ArrayDeque<>(maxJobs);
    this.unparsed = new ArrayDeque<>(maxJobs);
  }

  private static int threadCount(Workers workers) {
    return Math.min(workers.threadCount(), MAX_THREADS);
  }

  /** Runs to the end of the text, starting with the delivery of a block that has been parsed. */
  void run(Block first, BlockParser itsParser) {
    adopt(first, itsParser);
    workers.forEachTask(
        threadCount(workers),
        (worker, task) -> {
          if (worker == 0) {
            led = true;
            lead();
          } else {
            awaitLeader();
            help();
          }
        });
  }

  /** A caller that is cancelled just now never leads, and so would never stop a helper. */
  private void awaitLeader() {
    while (!led) {
      workers.checkCancelled();
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  void lead() {
    try {
      for (Job job; (job = awaitLeadersJob()) != null; ) {
        advance(job);
      }
    } finally {
      stop();
    }
  }

  void help() {
    for (Job job; (job = awaitHelpersJob()) != null; ) {
      advance(job);
    }
  }

  private void advance(Job job) {
    if (job.next == Step.DELIVER) {
      delivery.deliver(job.block, job.parser);
      release(job);
    } else if (job.next == Step.PARSE) {
      parse(job);
    } else if (mayStall) {
      handOver(job, read(job));
    } else if (read(job)) {
      parse(job);
    }
  }

  /** Returns false if no block was left. */
  private boolean read(Job job) {
    synchronized (readLock) {
      if (supply.isExhausted()) {
        noteExhausted();
        return false;
      }
      number(job);
      try {
        supply.fill(job.block.cursor);
      } catch (RuntimeException | Error failure) {
        job.block.failure = failure;
      }
      return true;
    }
  }

  private void parse(Job job) {
    try {
      if (job.block.failure == null) {
        job.parser.parse(job.block);
      }
    } catch (RuntimeException | Error failure) {
      job.block.failure = failure;
    }
    park(job);
  }

  private synchronized @Nullable Job awaitLeadersJob() {
    while (!exhausted || delivered < numbered) {
      Job job = parsed[slot(delivered)];
      if (job != null) {
        parsed[slot(delivered)] = null;
        return job;
      } else if (!unparsed.isEmpty()) {
        return unparsed.remove();
      } else if (mayRead() && (!mayStall || delivered == numbered)) {
        return takeFree();
      } else if (!pause()) {
        throw new CancellationException("interrupted");
      }
    }
    return null;
  }

  /** A helper that is interrupted here leaves, as an executor wants its thread back. */
  private synchronized @Nullable Job awaitHelpersJob() {
    while (!stopped) {
      if (mayRead()) {
        return takeFree();
      } else if (!unparsed.isEmpty()) {
        return unparsed.remove();
      } else if (exhausted || !pause()) {
        break;
      }
    }
    return null;
  }

  /** Waits for news, and returns false if interrupted. */
  @SuppressWarnings("WaitNotInLoop") // Both callers loop.
  private boolean pause() {
    try {
      wait();
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private boolean mayRead() {
    return !exhausted && pipeReader == null && (!free.isEmpty() || jobCount < parsed.length);
  }

  private Job takeFree() {
    if (free.isEmpty()) {
      free.push(new Job(new Block(), parsers.get()));
      jobCount++;
    }
    pipeReader = mayStall ? Thread.currentThread() : null;
    return free.pop();
  }

  synchronized void adopt(Block first, BlockParser itsParser) {
    Job job = new Job(first, itsParser);
    jobCount++;
    number(job);
    park(job);
  }

  private synchronized void number(Job job) {
    job.number = numbered++;
  }

  private synchronized void handOver(Job job, boolean filled) {
    if (stopped) {
      Thread.interrupted(); // It came from the leader, and is not for the thread's owner.
    } else if (filled) {
      job.next = Step.PARSE;
      unparsed.add(job);
    }
    pipeReader = null;
    notifyAll();
  }

  private synchronized void park(Job job) {
    job.next = Step.DELIVER;
    parsed[slot(job.number)] = job;
    notifyAll();
  }

  private synchronized void release(Job job) {
    delivered++;
    job.next = Step.READ;
    free.push(job);
    notifyAll();
  }

  private synchronized void noteExhausted() {
    exhausted = true;
    notifyAll();
  }

  private synchronized void stop() {
    stopped = true;
    if (pipeReader != null) {
      pipeReader.interrupt();
    }
    notifyAll();
  }

  private int slot(long number) {
    return (int) (number % parsed.length);
  }
}
