package rankone.analysis;

import rankone.Numbers;

/**
 * How near a run came to what its problem is solved for. It takes the residual's place in the verdict.
 *
 * @param error a share of the exact value
 * @param sentence says so in words
 */
public record Assessment(double error, String sentence) {
    /** In %, also when it is many times the exact value. */
    public static String percent(double error) {
        return error < 100 ? Numbers.percent(error) : Numbers.rounded(100 * error, 2) + "%";
    }
}
