package rankone.problem.plane;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import rankone.linalg.Matrix;

/**
 * The weight exp(−V) by which a problem with a potential multiplies its equations. Where it is small, neither the
 * energy nor the residual notices an error, however large.
 *
 * @param atNodes the weight of each equation, which is at most about one
 */
public record Weight(Matrix atNodes) {
    /** Past this ratio of the largest weight to the least, an iterative solver needs more work than elimination. */
    private static final double STEEP = 1e4;

    /** The ratio of the largest weight to the least. */
    public double range() {
        DoubleSummaryStatistics all = IntStream.range(0, atNodes.rows())
                .mapToObj(atNodes::row)
                .flatMapToDouble(Arrays::stream)
                .summaryStatistics();
        return all.getMax() / all.getMin();
    }

    public boolean isSteep() {
        return range() > STEEP;
    }
}
