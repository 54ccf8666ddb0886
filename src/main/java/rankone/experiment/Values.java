package rankone.experiment;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The settings that differ from their defaults. Immutable. */
public record Values(Map<Setting<?>, Object> changed) {
    public static final Values NONE = new Values(Map.of());

    @SuppressWarnings("unchecked") // Only with(), which is typed, fills the map.
    public <T> T get(Setting<T> setting, boolean pde) {
        return (T) changed.getOrDefault(setting, setting.standard(pde));
    }

    public <T> Values with(Setting<T> setting, T value, boolean pde) {
        Map<Setting<?>, Object> copy = new HashMap<>(changed);
        if (value.equals(setting.standard(pde))) {
            copy.remove(setting);
        } else {
            copy.put(setting, value);
        }
        return new Values(Map.copyOf(copy));
    }

    Values keep(Predicate<Setting<?>> test) {
        return new Values(changed.entrySet().stream()
                .filter(entry -> test.test(entry.getKey()))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue)));
    }
}
