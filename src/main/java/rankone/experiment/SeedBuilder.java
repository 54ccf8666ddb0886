package rankone.experiment;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rankone.InputException;
import rankone.Numbers;
import rankone.analysis.Triplets;
import rankone.formula.MatrixSpec;
import rankone.greedy.Seeds;
import rankone.linalg.Matrix;
import rankone.linalg.RandomStream;
import rankone.linalg.Vectors;

/** Turns the seed settings of an experiment into the seeds of its steps. */
public final class SeedBuilder {
    private SeedBuilder() {}

    /** The seed, if it is of this kind and is not blinded. */
    public static <S extends SeedChoice> Optional<S> given(Experiment experiment, Class<S> kind) {
        return Optional.of(experiment.seed())
                .filter(seed ->
                        kind.isInstance(seed) && experiment.get(Settings.BLIND).isEmpty())
                .map(kind::cast);
    }

    /** The length of a seed that has one of its own. */
    static Optional<Integer> length(Experiment experiment) {
        return experiment.seed() instanceof SeedChoice.Given
                ? Imports.spec(experiment, Settings.SEED)
                        .shape(Imports.contents(experiment, Settings.SEED))
                        .filter(shape -> Math.min(shape.rows(), shape.columns()) == 1)
                        .map(shape -> shape.rows() * shape.columns())
                : Optional.empty();
    }

    static Seeds build(Experiment experiment, BuiltProblem built) {
        Seeds seeds = Settings.SEED.blame(() -> unblinded(experiment, built));
        List<Integer> blind = experiment.get(Settings.BLIND);
        if (blind.isEmpty()) {
            return seeds;
        }
        Seeds blinded = Settings.BLIND.blame(() -> seeds.blindTo(vectors(built, blind), experiment.get(Settings.LEAK)));
        if (Vectors.maxAbs(blinded.draw(built.problem(), 1).get(0)) == 0) {
            throw Settings.BLIND.refusal(
                    "Blinding leaves nothing of the seed. Blind it to fewer triplets, or add a leak.");
        }
        return blinded;
    }

    /** The vₖ of these triplets, counted from 1. */
    public static List<double[]> vectors(BuiltProblem built, List<Integer> numbers) {
        Triplets triplets = built.exact().triplets();
        for (int k : numbers) {
            if (k > triplets.count()) {
                throw new InputException(
                        "There is no triplet " + k + ": G has " + triplets.count() + " above round-off.");
            }
        }
        return numbers.stream().map(k -> triplets.v(k - 1)).toList();
    }

    public static Seeds unblinded(Experiment experiment, BuiltProblem built) {
        int draw = experiment.get(Settings.SEED_DRAW);
        if (experiment.seed() instanceof SeedChoice.Drawn drawn) {
            return drawn.normal() ? Seeds.normal(draw) : Seeds.uniform(draw);
        }
        double[] vector = vector(experiment, built);
        if (!Double.isFinite(Vectors.maxAbs(vector))) {
            int entry = IntStream.range(0, vector.length)
                    .filter(i -> !Double.isFinite(vector[i]))
                    .findFirst()
                    .orElseThrow();
            throw new InputException("The seed is not finite at entry " + (entry + 1) + ".");
        }
        if (Vectors.maxAbs(vector) == 0) {
            throw new InputException("The seed is zero, and the fixed point cannot start from zero.");
        }
        return built.seeds(Vectors.scaled(1 / Vectors.powerOfTwo(Vectors.maxAbs(vector)), vector));
    }

    private static double[] vector(Experiment experiment, BuiltProblem built) {
        int size = built.problem().size(1);
        if (experiment.seed() instanceof SeedChoice.Entries entries && entries.values().length == size) {
            return entries.values();
        }
        if (experiment.seed() instanceof SeedChoice.Curve curve) {
            return curve.at(size);
        }
        if (experiment.seed() instanceof SeedChoice.Components components) {
            return combine(components, experiment, built);
        }
        MatrixSpec spec = Imports.spec(experiment, Settings.SEED);

        Matrix file = Imports.contents(experiment, Settings.SEED);

        double[] places = built.coordinates().isEmpty()
                ? new double[0]
                : built.coordinates().get(1).unknownNodes(size);
        Matrix matrix = spec.build(new MatrixSpec.Request(1, size, RandomStream.SEED.open(0, 0), false, file, places));
        if (matrix.rows() * matrix.columns() != size || Math.min(matrix.rows(), matrix.columns()) != 1) {
            throw new InputException("The sizes do not match: the seed is " + matrix.shape()
                    + ", but s is a vector of length " + size + ".");
        }
        return matrix.rows() == 1 ? matrix.row(0) : matrix.column(0);
    }

    private static double[] combine(SeedChoice.Components components, Experiment experiment, BuiltProblem built) {
        if (!experiment.hasTriplets()) {
            throw new InputException(
                    "There are no singular vectors in three or more dimensions. Give a curve or a formula.");
        }
        // Components past the last vₖ are left out, so that d can be lowered under a seed made by hand.
        Triplets triplets = built.exact().triplets();
        return triplets.combine(components.first(triplets.directions()));
    }

    /** Writes a note if the seed has components for which there is no vₖ. */
    static Optional<Note> unusedComponents(Experiment experiment, BuiltProblem built) {
        if (!(experiment.seed() instanceof SeedChoice.Components seed) || seed.repeatsLast()) {
            return Optional.empty();
        }
        int directions = built.exact().triplets().directions();
        return seed.values().length <= directions
                ? Optional.empty()
                : Optional.of(new Note(
                        Settings.SEED,
                        "The seed has " + seed.values().length + " components, but G has only "
                                + Numbers.count(directions, "singular vector") + ". The later components are not used.",
                        false));
    }

    /**
     * Extends a seed of components when d grows. A seed that gave every component at the old size would be blind to all
     * the new ones, so it goes on with ones. A seed that left components out keeps them zero.
     */
    public static Experiment continued(Experiment grown, int oldSize) {
        if (grown.get(Settings.SIZE) <= oldSize) {
            return grown;
        }
        try {
            return grown.seed() instanceof SeedChoice.Components seed
                            && !seed.repeatsLast()
                            && seed.values().length >= oldSize
                            && seed.values().length < grown.get(Settings.SIZE)
                    ? grown.with(Change.spelling(Settings.SEED, SeedChoice.Components.thenOnes(seed.values())))
                    : grown;
        } catch (InputException unreadable) {
            // The run will refuse the seed, beside its field.
            return grown;
        }
    }
}
