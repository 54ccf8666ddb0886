package rankone.experiment.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rankone.Numbers;
import rankone.analysis.Triplets;
import rankone.experiment.Result;
import rankone.experiment.SeedChoice;
import rankone.greedy.Candidate;
import rankone.greedy.Observer;
import rankone.greedy.Replay;
import rankone.linalg.Vectors;
import rankone.problem.Residual;

/**
 * A map of the seeds that differ in three components along the vₖ. It is a disc, whose point (x, y) has those
 * components in the ratio x : y : √(1 − x² − y²). The other components stay as they are, or every point would be blind
 * to them. With only two vₖ the map is a ring.
 */
public final class SeedMap {
    /** The inner radius of the ring. */
    public static final double RING = 0.6;

    private final Result result;
    private final Triplets triplets;
    private final double[] components;
    private final int[] axes;
    private final double radius;
    private final double sign;

    /**
     * Makes the map along the wanted vₖ, counted from 1. Those that do not exist are replaced by the first that do.
     * There must be two vₖ or more.
     */
    public SeedMap(Result result, List<Integer> wanted) {
        this.result = result;
        triplets = result.prepared().built().exact().triplets();
        components = result.seedComponents();
        axes = Stream.concat(wanted.stream(), Stream.of(1, 2, 3))
                .filter(k -> k <= triplets.computed())
                .distinct()
                .limit(3)
                .mapToInt(k -> k - 1)
                .toArray();
        // Two digits, so that the rounding of a dragged seed does not change the map under it.
        double length = Numbers.round(Vectors.norm(chosen(components)), 2);
        radius = length == 0 ? 1 : length;
        sign = isRing() || components[axes[2]] >= 0 ? 1 : -1;
    }

    public boolean isRing() {
        return axes.length == 2;
    }

    /** The number, from 1, of the vₖ on an axis. */
    public int axis(int index) {
        return axes[index] + 1;
    }

    private double[] chosen(double[] all) {
        return Arrays.stream(axes).mapToDouble(k -> all[k]).toArray();
    }

    /** Where a vector with these components lies, as {x, y}. */
    public double[] place(double[] all) {
        double[] three = chosen(all);
        double length = Vectors.norm(three);
        // s and −s are the same seed, so the far half of the sphere is shown through the centre.
        double scale = length == 0 ? 0 : (isRing() || three[2] * sign >= 0 ? 1 : -1) / length;
        return new double[] {scale * three[0], scale * three[1]};
    }

    /** Where the current seed lies. */
    public double[] place() {
        return place(components);
    }

    /** The components of the seed at a point, which is first moved onto the map. */
    public double[] seedAt(double x, double y) {
        double distance = Math.sqrt(x * x + y * y);
        double shrink = (isRing() && distance > 0) || distance > 1 ? distance : 1;
        double[] seed = components.clone();
        seed[axes[0]] = radius * x / shrink;
        seed[axes[1]] = radius * y / shrink;
        if (!isRing()) {
            seed[axes[2]] = sign * radius * Math.sqrt(Math.max(0, 1 - distance * distance));
        }
        return seed;
    }

    /** The borders that the rule for three or more dimensions predicts, as points {x, y}. A point that is NaN ends a line. */
    public List<double[]> predictedBorders() {
        double power = 1.0 / (result.run().problem().order() - 2);
        IntToDoubleFunction weight = k -> Math.pow(triplets.sigma(k) / triplets.sigma(0), power);
        double others = IntStream.range(0, triplets.count())
                .filter(k -> Arrays.stream(axes).noneMatch(axis -> axis == k))
                .mapToDouble(k -> weight.applyAsDouble(k) * Math.abs(components[k]) / radius)
                .max()
                .orElse(0);
        return new PredictedBorders(Arrays.stream(axes).mapToDouble(weight).toArray(), others).points();
    }

    private Candidate firstStep(Replay replay, Residual first, double x, double y) {
        return replay.from(triplets.combine(seedAt(x, y)))
                .step(first, 1, replay.method().maxSweeps(), Observer.NONE);
    }

    /** The outcomes over the square [−1, 1]². */
    public OutcomeMap outcomes() {
        Replay replay = result.run().replay();
        List<Object> key = List.of(
                "seed", replay.method(), Arrays.toString(axes), Arrays.toString(SeedChoice.byHand(seedAt(0, 1))), sign);
        return result.prepared().built().memo().get(key, OutcomeMap.class, () -> {
            Residual first = result.run().residualAfter(0);
            double tolerance = replay.method().sweepTolerance();
            OutcomeMap.Start start = (u, v) -> {
                List<@Nullable Candidate> ends = new ArrayList<>();
                for (double share : u) {
                    double x = 2 * share - 1;
                    double y = 2 * v - 1;
                    double squared = x * x + y * y;
                    boolean outside = squared > 1 || (isRing() && squared < RING * RING);
                    ends.add(outside ? null : firstStep(replay, first, x, y));
                }
                return ends;
            };
            return new OutcomeMap(
                    replay.problem(), start, triplets::match, Math.min(0.1, Math.max(1e-3, 100 * tolerance)));
        });
    }
}
