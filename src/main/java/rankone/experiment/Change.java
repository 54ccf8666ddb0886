package rankone.experiment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rankone.Numbers;
import rankone.TextValue;

/**
 * New values for some settings of an experiment or of a view. Each value has passed its setting's check, and a change
 * is immutable.
 */
public final class Change {
    public static final Change NONE = new Change(Map.of(), Map.of());

    private final Map<Setting<?>, Object> values;

    /** The parsed values of some of the texts. They follow from the texts, so equality ignores them. */
    private final Map<Setting<?>, TextValue> meanings;

    private Change(Map<Setting<?>, Object> values, Map<Setting<?>, TextValue> meanings) {
        this.values = values;
        this.meanings = meanings;
    }

    public static <T> Change of(Setting<T> setting, T value) {
        return new Change(Map.of(setting, setting.check(value)), Map.of());
    }

    /** A change of a numeric setting, whether its values are whole or real. */
    public static Change ofNumber(Setting<?> setting, double value) {
        // A value that the type cannot hold is refused as if it had been typed.
        return setting.codec().kind() != Codec.Kind.INTEGER
                ? cast(setting, value)
                : value == (int) value ? cast(setting, (int) value) : typed(setting, Numbers.exact(value));
    }

    @SuppressWarnings("unchecked") // The kind of a numeric codec tells its type.
    private static <T> Change cast(Setting<T> setting, Number value) {
        return of(setting, (T) value);
    }

    public static Change spelling(Setting<String> setting, TextValue value) {
        return new Change(Map.of(setting, value.text()), Map.of(setting, value));
    }

    /** A change to a value as the user typed it. */
    public static Change typed(Setting<?> setting, String text) {
        return new Change(Map.of(setting, setting.parse(text)), Map.of());
    }

    /** A change to typed values, by the names of their settings. Each name must be that of one of these settings. */
    public static Change typed(Map<String, String> texts, List<Setting<?>> settings) {
        texts.keySet().forEach(name -> Setting.find(settings, name));
        Change all = NONE;
        for (Setting<?> setting : settings) {
            String text = texts.get(setting.name());
            all = text == null ? all : all.and(typed(setting, text));
        }
        return all;
    }

    public <T> Change and(Setting<T> setting, T value) {
        return and(of(setting, value));
    }

    /** Combines two changes. Where both have a value, the later one counts. */
    public Change and(Change later) {
        Map<Setting<?>, Object> allValues = new HashMap<>(values);
        allValues.putAll(later.values);
        Map<Setting<?>, TextValue> allMeanings = only(meanings, setting -> !later.sets(setting));
        allMeanings.putAll(later.meanings);
        return new Change(allValues, allMeanings);
    }

    /** Returns this change with only the settings that pass the test. */
    public Change filter(Predicate<Setting<?>> test) {
        return new Change(only(values, test), only(meanings, test));
    }

    private static <V> Map<Setting<?>, V> only(Map<Setting<?>, V> map, Predicate<Setting<?>> test) {
        Map<Setting<?>, V> kept = new HashMap<>(map);
        kept.keySet().removeIf(test.negate());
        return kept;
    }

    /** Returns this change without the values that equal the given defaults. */
    public Change beyond(Function<Setting<?>, Object> defaultValue) {
        return filter(setting -> !defaultValue.apply(setting).equals(values.get(setting)));
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    public boolean sets(Setting<?> setting) {
        return values.containsKey(setting);
    }

    @SuppressWarnings("unchecked") // Only the typed factories fill the map.
    public <T> Optional<T> get(Setting<T> setting) {
        return Optional.ofNullable((T) values.get(setting));
    }

    <S extends TextValue> Optional<S> meaning(Setting<String> setting, Class<S> type) {
        return Optional.ofNullable(meanings.get(setting))
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** The values as they would be typed, in the order of their names. */
    public Map<String, String> texts() {
        Map<String, String> texts = new TreeMap<>();
        values.keySet().forEach(setting -> texts.put(setting.name(), text(setting)));
        return texts;
    }

    private <T> String text(Setting<T> setting) {
        return setting.format(get(setting).orElseThrow());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Change change && values.equals(change.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return texts().toString();
    }
}
