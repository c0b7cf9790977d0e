package trumpet.scheme.element;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * The key to an object, such as a predictor with its scratch arrays, of which each thread needs its own.
 * {@link Workspace#get} makes that on first use.
 */
public final class PerThread<T> {
    private static final AtomicInteger COUNT = new AtomicInteger();

    final int index = COUNT.getAndIncrement();
    final Function<Workspace, T> factory;

    public PerThread(Function<Workspace, T> factory) {
        this.factory = factory;
    }
}
