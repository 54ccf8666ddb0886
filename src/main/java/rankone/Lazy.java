package rankone;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed on first use. A computation that fails or is cancelled is tried again by the next caller. */
public final class Lazy<T> implements Supplier<T> {
    private final Lock lock = new ReentrantLock();
    private final Supplier<T> source;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    public boolean isReady() {
        return value != null;
    }

    @Override
    public T get() {
        T known = value;
        if (known != null) {
            return known;
        }
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException e) {
            throw Cancellation.from(e);
        }
        try {
            known = value;
            if (known == null) {
                known = source.get();
                value = known;
            }
            return known;
        } finally {
            lock.unlock();
        }
    }
}
