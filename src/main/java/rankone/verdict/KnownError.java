package rankone.verdict;

import rankone.Numbers;
import rankone.analysis.Output;

/**
 * The relative error of one thing that the program shows, measured against its exact value.
 *
 * @param clause says so, with {@code %s} in the place of the number
 * @param figure the name of the figure that shows it
 * @param ofMainResult false for something that is shown only beside the result, such as the plain sum of the blocks
 */
public record KnownError(String clause, double error, String figure, boolean ofMainResult) {
    /** An error that is not a number comes from an overflow or from 0/0, and counts as infinite. */
    public KnownError {
        error = Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }

    public KnownError(String clause, double error, String figure) {
        this(clause, error, figure, true);
    }

    /** The error of an output, as a share of {@code scale}. That is its exact value, unless the exact value is zero. */
    public static KnownError of(Output output, double scale) {
        double distance = Math.abs(output.value() - output.exact());
        return new KnownError(
                output.label() + " is off by %s", distance == 0 ? 0 : distance / Math.abs(scale), "outputs");
    }

    String text() {
        return clause.replace("%s", share(error));
    }

    /** A share in words that cannot be mistaken: 2e-7, 14%, or 6e5 times the exact size. */
    static String share(double error) {
        if (error == Double.POSITIVE_INFINITY) {
            return "more than can be measured";
        }
        return error < 100 ? Numbers.percent(error) : Numbers.rounded(error, 2) + " times the exact size";
    }
}
