package trumpet.actors.node;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Measures what regrids cost a node: the time in which its threads do not step, while any of its patches is between a
 * regrid's step and the next. That counts rebuilding and waiting alike, and also any other idleness in that time.
 */
final class RegridClock {
    private final int threads;
    private final AtomicInteger steppingThreads = new AtomicInteger();
    private final AtomicInteger waitingPatches = new AtomicInteger();
    private long lastNanos;
    private long lostNanos;

    RegridClock(int threads) {
        this.threads = threads;
    }

    /** A thread starts (+1) or stops (−1) stepping. Outside regrids, it takes no lock. */
    void addStepping(int change) {
        if (waitingPatches.get() > 0) {
            tick();
        }
        steppingThreads.addAndGet(change);
    }

    /** A patch starts (+1) or stops (−1) waiting for a regrid. */
    synchronized void addWaiting(int change) {
        tick();
        waitingPatches.addAndGet(change);
    }

    /** The seconds since the last call, summed over the threads. */
    synchronized double takeSeconds() {
        tick();
        double seconds = (double) lostNanos / 1e9;
        lostNanos = 0;
        return seconds;
    }

    private synchronized void tick() {
        long now = System.nanoTime();
        if (waitingPatches.get() > 0) {
            lostNanos += (now - lastNanos) * (threads - steppingThreads.get());
        }
        lastNanos = now;
    }
}
