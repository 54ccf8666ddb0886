package rankone.experiment;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import rankone.Lazy;

/** The settings and defaults of all the families, gathered once. */
final class FamilySettings {
    private static final Lazy<FamilySettings> GATHERED = new Lazy<>(FamilySettings::new);

    private final List<Setting<?>> settings = new ArrayList<>();
    private final Map<Setting<?>, List<ProblemKind>> owners = new HashMap<>();
    private final Map<Setting<?>, String> belongsTo = new HashMap<>();
    private final Map<ProblemKind, Change> defaults = new EnumMap<>(ProblemKind.class);

    static FamilySettings get() {
        return GATHERED.get();
    }

    private FamilySettings() {
        for (ProblemKind kind : ProblemKind.values()) {
            List<Setting<?>> own = kind.family().settings();
            // A new setting goes before the next one that an earlier family has too.
            int place = settings.size();
            for (int k = own.size() - 1; k >= 0; k--) {
                if (!settings.contains(own.get(k))) {
                    settings.add(place, own.get(k));
                }
                place = Math.min(place, settings.indexOf(own.get(k)));
                owners.computeIfAbsent(own.get(k), absent -> new ArrayList<>()).add(kind);
            }
            defaults.put(kind, kind.family().defaults());
        }
        owners.forEach((setting, kinds) -> belongsTo.put(
                setting,
                kinds.stream()
                        .map(Codec::word)
                        .collect(Collectors.joining(" or ", "It belongs to the ", " problem."))));
    }

    /** The settings of all the families, in an order that agrees with that of each. */
    List<Setting<?>> settings() {
        return settings;
    }

    Change defaults(ProblemKind kind) {
        return Objects.requireNonNull(defaults.get(kind));
    }

    /** Why a setting makes no sense for a kind of problem, if it belongs to others. */
    Optional<String> foreign(Setting<?> setting, ProblemKind kind) {
        List<ProblemKind> kinds = owners.get(setting);
        return kinds == null || kinds.contains(kind) ? Optional.empty() : Optional.ofNullable(belongsTo.get(setting));
    }
}
