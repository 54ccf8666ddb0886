package rankone.family.pde;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import rankone.Numbers;
import rankone.elements.Grid;
import rankone.elements.Mesh;
import rankone.elements.Peaks;
import rankone.experiment.Note;
import rankone.experiment.Setting;
import rankone.formula.Interval;
import rankone.formula.Poles;
import rankone.formula.Side;
import rankone.problem.Product;

/**
 * One side of the rectangle, with what is given on it.
 *
 * @param across the direction in which the side is an end
 * @param end 0 for the low end of that direction, and 1 for the high one
 */
record Edge(Setting<String> setting, Side side, Grid grid, int across, int end) {
    /** The mesh along the side. */
    Mesh along() {
        return grid.mesh(1 - across);
    }

    /** The coordinate that is the same all along the side. */
    double place() {
        Interval interval = grid.mesh(across).interval();
        return end == 0 ? interval.from() : interval.to();
    }

    /** A function of x and y, as one of the coordinate along the side. */
    DoubleUnaryOperator restricted(DoubleBinaryOperator function) {
        return across == 0 ? y -> function.applyAsDouble(place(), y) : x -> function.applyAsDouble(x, place());
    }

    /** The side's formula at a coordinate along it. A value that is not finite is refused. */
    double given(double at) {
        double value = restricted(side.formula()::at).applyAsDouble(at);
        if (!Double.isFinite(value)) {
            throw setting.refusal("The formula is not finite at "
                    + along().coordinate().name() + " = " + Numbers.rounded(at, 6) + ".");
        }
        return value;
    }

    /** The product that has these values along the side, and is zero at all the other nodes of the grid. */
    Product product(double[] values) {
        double[] node = grid.mesh(across).endNode(end);
        return across == 0 ? Product.of(1, node, values) : Product.of(1, values, node);
    }

    /** Refuses a pole between the nodes. */
    void refusePoles() {
        Poles.Direction free = along().withFreeEnds().forPoles();
        Interval fixed = new Interval(place(), place());
        Poles.Direction held =
                new Poles.Direction(grid.mesh(across).coordinate().name(), fixed, false, false);
        setting.blameFor(() ->
                Poles.refuse("The formula", side.formula(), across == 0 ? List.of(held, free) : List.of(free, held)));
    }

    /** Says that the formula has the variable that does not vary here, and not the one that does, which may be a slip. */
    Optional<Note> wrongVariable() {
        return side.formula().uses(across) && !side.formula().uses(1 - across)
                ? Optional.of(new Note(
                        setting,
                        "On the " + setting.name() + " side "
                                + grid.mesh(across).coordinate().name() + " is always " + Numbers.exact(place())
                                + ", so its formula is the constant "
                                + Numbers.rounded(Math.abs(given(0)) < 1e-14 ? 0 : given(0), 3)
                                + ". What varies along it is "
                                + along().coordinate().name() + ".",
                        false))
                : Optional.empty();
    }

    /** Warns if the mesh misses a peak of the formula. */
    Optional<Note> missedPeak() {
        if (side.formula().isConstant()) {
            return Optional.empty();
        }
        double[] seen = Arrays.stream(side.isFlux() ? along().points() : along().nodes())
                .map(this::given)
                .toArray();
        return Peaks.missed(restricted(side.formula()::at), along().interval(), seen)
                .map(evidence -> new Note(
                        setting,
                        "The mesh does not resolve the " + setting.name() + " side: " + evidence
                                + ". Raise d, or make its peak wider.",
                        true));
    }
}
