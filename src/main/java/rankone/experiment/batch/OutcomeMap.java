package rankone.experiment.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rankone.Parallel;
import rankone.greedy.Candidate;
import rankone.linalg.RandomStream;
import rankone.linalg.Vectors;
import rankone.problem.Problem;
import rankone.problem.Product;

/**
 * A map of where the first step ends, over a square of starts. It is filled from coarse to fine, and goes on where it
 * stopped after a cancellation.
 */
public final class OutcomeMap {
    private static final int FINEST = 128;
    private static final int COARSEST = 8;
    /**
     * Refinement ends when the next level would pass this many multiplications. Counting work, not time, keeps it
     * repeatable.
     */
    private static final double BUDGET = 3e10;

    /** The steps taken from the points (u, v) of the unit square that have one v. A step is null outside the map. */
    @FunctionalInterface
    interface Start {
        List<? extends @Nullable Candidate> along(double[] u, double v);
    }

    /**
     * One way in which the step can end.
     *
     * @param triplet the triplet taken, from 1; 0 if it is none
     */
    public record Outcome(boolean settled, int triplet, double norm) {}

    /**
     * The map at one resolution, indexed [u][v].
     *
     * @param cells an index into the outcomes, or −1 outside the map
     * @param outcomes the largest first, and those that did not settle last
     */
    public record Picture(int[][] cells, int[][] sweeps, List<Outcome> outcomes, boolean finished) {}

    /**
     * The outcome of one start. {@code probe} is the term's product with fixed random vectors, which tells apart
     * different terms of equal norm without keeping them.
     */
    private record Cell(Outcome outcome, double probe, int sweeps) {}

    private static final Cell OUTSIDE = new Cell(new Outcome(false, 0, 0), 0, 0);

    private final Problem problem;
    private final Start start;
    private final ToIntFunction<Product> triplet;
    private final double slack;
    private final double[][] probe;
    private final AtomicReferenceArray<Cell> cells = new AtomicReferenceArray<>((FINEST + 1) * (FINEST + 1));
    private volatile @Nullable Picture last;

    /** Makes an empty map. Terms within {@code slack} of each other count as one outcome. */
    OutcomeMap(Problem problem, Start start, ToIntFunction<Product> triplet, double slack) {
        this.problem = problem;
        this.start = start;
        this.triplet = triplet;
        this.slack = slack;
        Random random = RandomStream.INTERNAL.open(1, 0);
        probe = new double[][] {
            random.doubles(problem.size(0), -1, 1).toArray(),
            random.doubles(problem.size(1), -1, 1).toArray()
        };
    }

    /** Refines to the end on all cores, reporting each coarser picture on the way. */
    public Picture fill(Consumer<Picture> drafts) {
        Picture picture = last;
        while (picture == null || !picture.finished) {
            if (picture != null) {
                drafts.accept(picture);
            }
            picture = level(picture == null ? COARSEST : 2 * (picture.cells.length - 1));
            last = picture;
        }
        return picture;
    }

    private Picture level(int intervals) {
        int side = intervals + 1;
        Parallel.forEach(side, Parallel.cores(), j -> fillLine(j, intervals));
        List<Cell> all = IntStream.range(0, side * side)
                .mapToObj(k -> cells.get(index(k / side, k % side, intervals)))
                .toList();
        List<Cell> ends = new ArrayList<>();
        for (Cell cell : all) {
            if (!cell.equals(OUTSIDE) && ends.size() < 64 && find(ends, cell) < 0) {
                ends.add(cell);
            }
        }
        ends.sort(Comparator.comparing((Cell cell) -> !cell.outcome.settled)
                .thenComparingDouble(cell -> -cell.outcome.norm));
        int[][] indices = new int[side][side];
        int[][] sweeps = new int[side][side];
        double work = 0;
        for (int k = 0; k < all.size(); k++) {
            Cell cell = all.get(k);
            indices[k / side][k % side] = cell.equals(OUTSIDE) ? -1 : Math.floorMod(find(ends, cell), ends.size());
            sweeps[k / side][k % side] = cell.sweeps;
            work += cell.sweeps * (2000 + 2.0 * problem.size(0) * problem.size(1));
        }
        return new Picture(
                indices, sweeps, ends.stream().map(Cell::outcome).toList(), intervals == FINEST || 3 * work > BUDGET);
    }

    /** Fills the cells of one v that no coarser picture has. */
    private void fillLine(int j, int intervals) {
        int[] missing = IntStream.rangeClosed(0, intervals)
                .filter(i -> cells.get(index(i, j, intervals)) == null)
                .toArray();
        if (missing.length > 0) {
            double[] u = Arrays.stream(missing)
                    .mapToDouble(i -> (double) i / intervals)
                    .toArray();
            List<? extends @Nullable Candidate> ends = start.along(u, (double) j / intervals);
            for (int k = 0; k < missing.length; k++) {
                cells.set(index(missing[k], j, intervals), cell(ends.get(k)));
            }
        }
    }

    private static int index(int i, int j, int intervals) {
        return (i * (FINEST + 1) + j) * (FINEST / intervals);
    }

    private Cell cell(@Nullable Candidate end) {
        if (end == null) {
            return OUTSIDE;
        }
        Product term = end.product();
        if (!end.settled() || term.amplitude() == 0) {
            return new Cell(new Outcome(end.settled(), 0, 0), 0, end.sweeps());
        }
        double signature = Vectors.dot(probe[0], term.r())
                / Vectors.norm(term.r())
                * Vectors.dot(probe[1], term.s())
                / Vectors.norm(term.s());
        return new Cell(new Outcome(true, triplet.applyAsInt(term) + 1, problem.norm(term)), signature, end.sweeps());
    }

    private int find(List<Cell> ends, Cell cell) {
        for (int k = 0; k < ends.size(); k++) {
            Cell end = ends.get(k);
            boolean near = Math.abs(end.outcome.norm - cell.outcome.norm) <= slack * end.outcome.norm
                    && Math.abs(end.probe - cell.probe) <= 3 * slack;
            if (end.outcome.settled == cell.outcome.settled
                    && end.outcome.triplet == cell.outcome.triplet
                    && (cell.outcome.triplet > 0 || near)) {
                return k;
            }
        }
        return -1;
    }
}
