package rankone.analysis;

/**
 * A number that a problem is solved for.
 *
 * @param name its key in JSON
 * @param exact NaN if it is not known
 */
public record Output(String name, String label, double value, double exact) {}
