package rankone.experiment.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import rankone.experiment.Change;
import rankone.experiment.SeedChoice;
import rankone.experiment.Setting;

/**
 * The values of the {@link ViewSettings}, which say how a result is shown. A view is immutable, and holds only the
 * values that differ from their defaults.
 */
public record View(Change values) {
    public static final View DEFAULT = new View(Change.NONE);

    public <T> T get(Setting<T> setting) {
        return values.get(setting).orElse(setting.defaultValue());
    }

    public <T> String text(Setting<T> setting) {
        return setting.format(get(setting));
    }

    public <T> View with(Setting<T> setting, T value) {
        return with(Change.of(setting, value));
    }

    /** Returns this view with several settings changed, by name. */
    public View with(Map<String, String> changes) {
        return with(Change.typed(changes, ViewSettings.ALL));
    }

    /** Returns this view with a change made. Settings of the experiment in the change are ignored. */
    public View with(Change change) {
        return new View(
                values.and(change.filter(ViewSettings.ALL::contains)).beyond(setting -> setting.defaultValue()));
    }

    /** The selected n in a run of this length. */
    public int term(int length) {
        int term = get(ViewSettings.TERM);
        return term == ViewSettings.LAST ? length : Math.min(term, length);
    }

    /** A factor that was drawn by hand, at this many points. */
    public Optional<double[]> drawn(Setting<List<Double>> setting, int size) {
        double[] values = get(setting).stream().mapToDouble(value -> value).toArray();
        return values.length == 0 ? Optional.empty() : Optional.of(new SeedChoice.Curve(values).at(size));
    }

    /** Where the slice cuts a direction, counted from 0. */
    public double coordinate(int direction) {
        List<Double> given = get(ViewSettings.AT);
        return direction < given.size() ? given.get(direction) : 0.5;
    }

    /** The two directions of the slice, counted from 0, among this many. */
    public int[] slice(int order) {
        return Stream.concat(get(ViewSettings.SLICE).stream(), Stream.of(1, 2))
                .filter(k -> k <= order)
                .distinct()
                .limit(2)
                .mapToInt(k -> k - 1)
                .toArray();
    }
}
