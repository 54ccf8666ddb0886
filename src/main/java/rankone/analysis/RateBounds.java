package rankone.analysis;

/**
 * The bounds of theorems 3 and 4 on ‖gₙ‖. They are proven for the certified step only.
 *
 * @param norm ‖g‖
 * @param sumOfNorms an upper bound of ‖g‖ in ℒ¹
 */
public record RateBounds(double norm, double sumOfNorms) {
    public static RateBounds of(Reference reference) {
        return new RateBounds(reference.energyNorm(), reference.sumOfNorms());
    }

    public double pure(int n) {
        return norm * Math.cbrt(sumOfNorms / norm) * Math.pow(n, -1.0 / 6);
    }

    public double orthogonal(int n) {
        return sumOfNorms / Math.sqrt(n);
    }
}
