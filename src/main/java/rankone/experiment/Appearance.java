package rankone.experiment;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the window offers a setting.
 *
 * @param slider its travel, for a number that has one
 * @param folded whether it is shown only on request
 */
public record Appearance(String label, @Nullable Travel slider, List<Preset> presets, boolean folded) {
    /** The ends of a logarithmic slider. With {@code zero}, its left end stands for 0. */
    public record Travel(double low, double high, boolean zero) {}

    /** A value to start from, and what it is in words. */
    public record Preset(String text, String meaning) {}

    public static Appearance of(String label) {
        return new Appearance(label, null, List.of(), false);
    }

    public Appearance slider(double low, double high) {
        return new Appearance(label, new Travel(low, high, false), presets, folded);
    }

    public Appearance sliderFromZero(double low, double high) {
        return new Appearance(label, new Travel(low, high, true), presets, folded);
    }

    public Appearance preset(String text, String meaning) {
        return new Appearance(
                label,
                slider,
                Stream.concat(presets.stream(), Stream.of(new Preset(text, meaning)))
                        .toList(),
                folded);
    }

    public Appearance fold() {
        return new Appearance(label, slider, presets, true);
    }
}
