package rankone.experiment;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import rankone.Lazy;

/** An unmodifiable list that is made when it is first read. */
final class LazyList<T> extends AbstractList<T> {
    private final Lazy<List<T>> items;

    LazyList(Supplier<List<T>> source) {
        items = new Lazy<>(source);
    }

    @Override
    public T get(int index) {
        return items.get().get(index);
    }

    @Override
    public int size() {
        return items.get().size();
    }
}
