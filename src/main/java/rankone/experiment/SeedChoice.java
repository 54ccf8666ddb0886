package rankone.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rankone.Numbers;
import rankone.TextValue;
import rankone.formula.MatrixLiteral;
import rankone.linalg.Matrix;

/** The meaning of the seed setting's text: a random draw, components, a curve or a vector. */
public sealed interface SeedChoice extends TextValue {
    /** A new random vector for each term. */
    record Drawn(boolean normal) implements SeedChoice {
        @Override
        public String text() {
            return normal ? "normal" : "uniform";
        }
    }

    /**
     * The seed Σ valuesₖ vₖ, given by its components along the singular vectors.
     *
     * @param repeatsLast whether the components past the given ones are like the last; otherwise they are zero
     */
    record Components(double[] values, boolean repeatsLast) implements SeedChoice {
        public Components(double[] values) {
            this(values, false);
        }

        /** Makes a seed of these components, rounded to four digits, with 1 for any more that a larger d brings. */
        public static Components thenOnes(double[] values) {
            double[] rounded = byHand(values);
            int end = rounded.length;
            while (end > 0 && rounded[end - 1] == 1) {
                end--;
            }
            // Two ones, so that the text does not read as a list that counts upwards.
            double[] continued = Arrays.copyOf(rounded, end + 2);
            Arrays.fill(continued, end, end + 2, 1);
            return new Components(continued, true);
        }

        /** The first {@code count} components. */
        double[] first(int count) {
            double[] all = Arrays.copyOf(values, count);
            if (repeatsLast && count > values.length) {
                Arrays.fill(all, values.length, count, values[values.length - 1]);
            }
            return all;
        }

        @Override
        public String text() {
            return "components(" + spell(values) + (repeatsLast ? ", ...)" : ")");
        }
    }

    /** The curve through these equally spaced values. */
    record Curve(double[] values) implements SeedChoice {
        @Override
        public String text() {
            return "curve(" + spell(values) + ")";
        }

        /** Samples the curve at another number of points, keeping both ends. */
        public double[] at(int size) {
            double[] out = new double[size];
            for (int i = 0; i < size; i++) {
                double place = size == 1 ? 0 : (double) i * (values.length - 1) / (size - 1);
                int left = (int) place;
                out[i] = place == left
                        ? values[left]
                        : values[left] + (place - left) * (values[left + 1] - values[left]);
            }
            return out;
        }
    }

    /** A vector given entry by entry. */
    record Entries(double[] values) implements SeedChoice {
        @Override
        public String text() {
            return MatrixLiteral.format(Matrix.ofRows(values));
        }
    }

    /** A MATRIX text that gives a vector: ones, a literal, a formula or a file. */
    record Given(String text) implements SeedChoice {}

    static boolean isDrawn(String text) {
        return List.of("uniform", "random", "rand", "normal", "randn").contains(text.toLowerCase(Locale.ROOT));
    }

    static SeedChoice parse(String text) {
        if (isDrawn(text)) {
            return new Drawn(text.matches("(?i)normal|randn"));
        }
        Matcher byHand =
                Pattern.compile("(?s)(components|curve)\\s*+\\((.*)\\)").matcher(text);
        if (!byHand.matches()) {
            return new Given(text);
        }
        String list = byHand.group(2);
        if (byHand.group(1).equals("curve")) {
            return new Curve(MatrixLiteral.list(list));
        }
        String withoutDots = list.replaceFirst("[,\\s]\\s*+(\\.\\.\\.|…)\\s*+$", "");
        return new Components(MatrixLiteral.list(withoutDots), !withoutDots.equals(list));
    }

    /** Rounds values that come from a drag to four digits, so that the setting's text stays short. */
    static double[] byHand(double[] values) {
        return Arrays.stream(values).map(value -> Numbers.round(value, 4)).toArray();
    }

    private static String spell(double[] values) {
        return Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(", "));
    }

    /** The change of settings that chooses this seed and ends any blinding. */
    default Change alone() {
        return Change.spelling(Settings.SEED, this).and(Settings.BLIND, List.of());
    }
}
