package rankone.experiment.store;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.Numbers;
import rankone.greedy.Stop;

/**
 * The conditions of a {@link Goal}, all of which a run must meet. A null or a missing entry sets no condition.
 *
 * @param missed exactly these triplets, counted from 1, must be missed
 * @param late exactly these triplets must come late
 */
public record Requirements(
        @Nullable List<Integer> missed,
        @Nullable List<Integer> late,
        @Nullable Stop stop,
        Map<Measure, Range> ranges) {
    public static final Requirements NONE = new Requirements(null, null, null, Map.of());

    /** A number of a run that a goal can bound. Its key in a file is its name in small letters. */
    public enum Measure {
        TERMS("Terms"),
        SWEEPS("Sweeps in all"),
        ERROR("Relative error"),
        UNSETTLED("Terms that did not settle"),
        ZEROS("Zeros among the seed's components"),
        GAIN("Gain of term 1"),
        RHO("ρ of term 1"),
        STRENGTH("Strength |c|"),
        LEAST("The seed's smallest component, as a share of its largest"),
        WEAKER("Terms that do not settle in a flow 3% weaker");

        private final String label;

        Measure(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** The values that are allowed, both ends included. An end that is not given is infinite. */
    public record Range(double min, double max) {
        public static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

        public Range {
            if (min > max) {
                throw new InputException("The least value " + Numbers.exact(min) + " is above the greatest, "
                        + Numbers.exact(max) + ".");
            }
        }

        public boolean contains(double value) {
            return value >= min && value <= max;
        }
    }

    public Requirements {
        missed = missed == null ? null : missed.stream().distinct().sorted().toList();
        late = late == null ? null : late.stream().distinct().sorted().toList();
        Map<Measure, Range> bounded = new EnumMap<>(Measure.class);
        bounded.putAll(ranges);
        bounded.values().removeIf(Range.ALL::equals);
        ranges = Collections.unmodifiableMap(bounded);
    }

    public Requirements withMissed(@Nullable List<Integer> triplets) {
        return new Requirements(triplets, late, stop, ranges);
    }

    public Requirements withLate(@Nullable List<Integer> triplets) {
        return new Requirements(missed, triplets, stop, ranges);
    }

    public Requirements withStop(@Nullable Stop other) {
        return new Requirements(missed, late, other, ranges);
    }

    public Requirements with(Measure measure, Range range) {
        Map<Measure, Range> all = new HashMap<>(ranges);
        all.put(measure, range);
        return new Requirements(missed, late, stop, all);
    }
}
