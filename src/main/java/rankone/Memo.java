package rankone;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers the last few results of costly work by their keys. Threads that ask for the same one share the work. */
public final class Memo {
    private final int size;
    private final Map<Object, Lazy<Object>> known = new LinkedHashMap<>(16, 0.75f, true);

    public Memo(int size) {
        this.size = size;
    }

    public <T> T get(Object key, Class<T> type, Supplier<T> work) {
        Lazy<Object> value;
        synchronized (known) {
            value = known.computeIfAbsent(key, absent -> new Lazy<>(work::get));
            if (known.size() > size) {
                known.remove(known.keySet().iterator().next());
            }
        }
        return type.cast(value.get());
    }
}
