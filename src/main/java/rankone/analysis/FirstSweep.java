package rankone.analysis;

import rankone.greedy.Observer;
import rankone.greedy.Run;
import rankone.linalg.Vectors;
import rankone.problem.Product;

/**
 * What the first sweep of a run makes of its seed.
 *
 * @param alongV the components of the new s along the vₖ
 * @param lengths the product of the lengths that r and s had before they were normalised
 */
record FirstSweep(Triplets triplets, double[] alongV, double lengths) {
    static FirstSweep of(Run run, Triplets triplets) {
        double[] lengths = {1};
        Observer solves = new Observer() {
            @Override
            public void afterSolve(int direction, double length, double[][] factors) {
                lengths[0] *= length;
            }
        };
        Product swept = run.replay().step(run.residualAfter(0), 1, 1, solves).product();
        return new FirstSweep(triplets, triplets.alongV(swept.s()), Math.abs(lengths[0]));
    }

    double component(int k) {
        return Math.abs(alongV[k]);
    }

    /**
     * Whether s has more of vₖ than round-off could give it. Each solve multiplies a trace of triplet k by σₖ, and divides it
     * by the length of its result. If that result is itself next to nothing, the trace comes to look large.
     */
    boolean isBeyondRoundOff(int k) {
        double sigma = triplets.sigma(k);
        return component(k) > 10 * Vectors.EPS * sigma * sigma / lengths;
    }
}
