package rankone.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rankone.Numbers;
import rankone.Spelled;
import rankone.formula.MatrixLiteral;
import rankone.linalg.Matrix;

/** What the seed setting asks for. */
public sealed interface SeedChoice extends Spelled {
    /** A new random vector for each term. */
    record Drawn(boolean normal) implements SeedChoice {
        @Override
        public String text() {
            return normal ? "normal" : "uniform";
        }
    }

    /** Σ valuesₖ vₖ. */
    record Components(double[] values) implements SeedChoice {
        @Override
        public String text() {
            return spell("components", values);
        }
    }

    /** The curve through these equally spaced values. */
    record Curve(double[] values) implements SeedChoice {
        @Override
        public String text() {
            return spell("curve", values);
        }

        /** Its values at another number of points, keeping both ends. */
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

    /** This very vector. */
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
        double[] values = MatrixLiteral.list(byHand.group(2));
        return byHand.group(1).equals("curve") ? new Curve(values) : new Components(values);
    }

    /** Values from a hand, to the four digits that are worth showing. */
    static double[] byHand(double[] values) {
        return Arrays.stream(values).map(value -> Numbers.round(value, 4)).toArray();
    }

    private static String spell(String form, double[] values) {
        return Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(", ", form + "(", ")"));
    }

    /** The change to this seed, with no blinding. */
    default Change alone() {
        return Change.spelling(Settings.SEED, this).and(Settings.BLIND, List.of());
    }
}
