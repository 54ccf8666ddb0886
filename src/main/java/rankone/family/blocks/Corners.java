package rankone.family.blocks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import rankone.Cancellation;
import rankone.greedy.Run;
import rankone.greedy.Term;
import rankone.problem.Product;

/**
 * The corners of the range of conductivities, where each is 0.1 or 1, with their direct solves. A sum is furthest off
 * there.
 */
final class Corners {
    /** The most nodal values that are solved for and kept. On a finer mesh, a sample of the corners is taken. */
    private static final int MOST_VALUES = 700_000;

    private static final int LEAST_SAMPLE = 16;

    private final Plate plate;
    private final List<Query> corners = new ArrayList<>();

    /**
     * The worst corner after each term that has been asked about. A term belongs to one run, and is forgotten with it.
     */
    private final Map<Term, Worst> known = Collections.synchronizedMap(new WeakHashMap<>());

    /** The relative error of the sum in the energy norm, at the corner where it is largest. */
    record Worst(double error, double[] mu) {}

    Corners(Plate plate) {
        this.plate = plate;
        List<Integer> all =
                new ArrayList<>(IntStream.range(0, 1 << plate.count()).boxed().toList());
        Collections.shuffle(all, new Random(1));
        for (int bits :
                all.subList(0, Math.min(all.size(), Math.max(LEAST_SAMPLE, MOST_VALUES / plate.load().length)))) {
            corners.add(new Query(
                    plate,
                    IntStream.range(0, plate.count())
                            .mapToDouble(b -> (bits >> b & 1) == 0 ? BlocksProblem.LEAST : 1)
                            .toArray()));
        }
    }

    /** Says which corners are looked at, as in "the 16 corners". */
    String which() {
        int all = 1 << plate.count();
        return corners.size() == all
                ? "the " + all + " corners"
                : "a sample of " + corners.size() + " of the " + all + " corners";
    }

    /** The worst corner after n ≥ 1 terms. */
    Worst worst(Run run, int n) {
        Worst worst = known.get(run.term(n));
        if (worst == null) {
            List<Product> sum = run.approximation(n);
            worst = corners.stream()
                    .map(corner -> {
                        Cancellation.check();
                        return new Worst(corner.error(corner.sum(sum)), corner.mu);
                    })
                    .max(Comparator.comparingDouble(Worst::error))
                    .orElseThrow();
            known.put(run.term(n), worst);
        }
        return worst;
    }
}
