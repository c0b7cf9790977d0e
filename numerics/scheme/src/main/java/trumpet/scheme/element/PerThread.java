package trumpet.scheme.element;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** An object of which each {@link Workspace} has its own, made on first use: a scheme with its scratch arrays. */
public final class PerThread<T> {
    private static final AtomicInteger COUNT = new AtomicInteger();

    final int index = COUNT.getAndIncrement();
    final Function<Workspace, T> factory;

    public PerThread(Function<Workspace, T> factory) {
        this.factory = factory;
    }
}
