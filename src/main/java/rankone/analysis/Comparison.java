package rankone.analysis;

import java.util.List;

/**
 * How the sum Uₙ compares with the exact solution G, for one n.
 *
 * @param error ‖G − Uₙ‖/‖G‖: in the norm that {@link Analysis#inEnergy} tells
 * @param valueError the same in the Frobenius norm, which no weight enters, where G is formed
 * @param energyError ‖G − Uₙ‖_𝒜; NaN without an energy
 * @param triplet the triplet that term n reproduces, from 1; 0 if none
 * @param shares the captured share of each triplet
 * @param states the state of each triplet, before the way the run ended is taken into account
 */
public record Comparison(
        double error, double valueError, double energyError, int triplet, double[] shares, List<TripletState> states) {
    /** E(Uₙ) − E(G), without subtracting energies, which would lose half the digits. */
    public double energyGap() {
        return energyError * energyError / 2;
    }

    /** Whether Uₙ holds triplet k, counted from 0. */
    public boolean holds(int k) {
        return isFound(shares[k]);
    }

    static boolean isFound(double share) {
        return Math.abs(1 - share) <= 0.5;
    }
}
