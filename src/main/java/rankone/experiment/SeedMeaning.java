package rankone.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rankone.InputException;
import rankone.Numbers;

/**
 * Says in a sentence what the seed's setting means. Its text can be a long list of numbers, of which a field shows the
 * start.
 */
public final class SeedMeaning {
    private static final int MOST_NAMED = 3;

    private SeedMeaning() {}

    public static String of(Experiment experiment) {
        SeedChoice seed;
        try {
            seed = experiment.seed();
        } catch (InputException e) {
            // The refusal is shown beside the field.
            return "";
        }
        if (seed instanceof SeedChoice.Drawn drawn) {
            return "Each term starts from new random numbers"
                    + (drawn.normal() ? " of both signs." : " between 0 and 1.");
        }
        if (seed instanceof SeedChoice.Components components) {
            return of(components);
        }
        if (seed instanceof SeedChoice.Curve curve) {
            return "The seed is a curve through " + Numbers.count(curve.values().length, "point") + ".";
        }
        return seed.text().equals("ones") ? "Every entry of the seed is 1." : "This gives the entries of the seed.";
    }

    private static String of(SeedChoice.Components seed) {
        double[] values = seed.values();
        double last = values[values.length - 1];
        double usual = seed.repeatsLast()
                        || Arrays.stream(values).filter(value -> value == last).count() > 2
                ? last
                : 0;
        List<String> unusual = IntStream.range(0, values.length)
                .filter(k -> values[k] != usual)
                .mapToObj(k -> Numbers.typeset(values[k], 2) + " of v" + Numbers.subscript(k + 1))
                .toList();
        if (unusual.size() > MOST_NAMED) {
            return "The seed has " + String.join(", ", unusual.subList(0, MOST_NAMED))
                    + ", and so on, as its bars show.";
        }
        String extent = seed.repeatsLast() || usual == 0 ? "" : " up to v" + Numbers.subscript(values.length);
        if (usual == 0 && unusual.size() == values.length) {
            return "The seed has " + String.join(", ", unusual) + ", and nothing else.";
        }
        return unusual.isEmpty()
                ? "Every green bar is " + Numbers.typeset(usual, 2)
                        + ": the seed has equal parts of the vectors v₁, v₂, …" + (extent.isEmpty() ? "" : extent + ".")
                : "The seed has " + String.join(", ", unusual) + ", and " + Numbers.typeset(usual, 2)
                        + " of every other v" + extent + ".";
    }
}
