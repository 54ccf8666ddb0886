package rankone.experiment;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rankone.Numbers;

/**
 * How the window offers a setting.
 *
 * @param slider its travel, for a number that has one
 * @param presets for a number, the only values at which its slider stops; for a choice, what each word means
 * @param folded whether it is shown only on request
 * @param studyValues for a number, the values that a study of it starts with
 */
public record Appearance(
        String label, @Nullable SliderRange slider, List<Preset> presets, boolean folded, String studyValues) {
    /** The range of a slider, on a logarithmic scale. With {@code zero}, its left end stands for 0. */
    public record SliderRange(double low, double high, boolean zero) {
        private static final double ZERO_ZONE = 0.04;

        private double start() {
            return zero ? ZERO_ZONE : 0;
        }

        double value(double place) {
            return place < start() ? 0 : low * Math.pow(high / low, (place - start()) / (1 - start()));
        }

        public double place(double value) {
            return value <= 0
                    ? 0
                    : Math.max(start(), start() + (1 - start()) * Math.log(value / low) / Math.log(high / low));
        }

        /**
         * Returns the round value at a place on the slider: a power of ten on a long range, and two digits on a short
         * one.
         */
        public double round(double place, boolean whole) {
            double value = value(place);
            if (high / low > 1e8 && value > 0) {
                return Numbers.round(Math.pow(10, Math.rint(Math.log10(value))), 1);
            }
            return Numbers.round(whole ? Math.rint(value) : value, 2);
        }
    }

    /** A value to start from, what it is in words, and the other settings that it needs in order to show. */
    public record Preset(String text, String meaning, Change with) {}

    public static Appearance of(String label) {
        return new Appearance(label, null, List.of(), false, "1,2,5,10,20");
    }

    public Appearance slider(double low, double high) {
        return new Appearance(label, new SliderRange(low, high, false), presets, folded, studyValues);
    }

    Appearance sliderFromZero(double low, double high) {
        return new Appearance(label, new SliderRange(low, high, true), presets, folded, studyValues);
    }

    public Appearance preset(String text, String meaning) {
        return preset(text, meaning, Change.NONE);
    }

    public Appearance preset(String text, String meaning, Change with) {
        return new Appearance(
                label,
                slider,
                Stream.concat(presets.stream(), Stream.of(new Preset(text, meaning, with)))
                        .toList(),
                folded,
                studyValues);
    }

    public Appearance fold() {
        return new Appearance(label, slider, presets, true, studyValues);
    }

    public Appearance studiedAt(String values) {
        return new Appearance(label, slider, presets, folded, values);
    }
}
