package rankone.family.pde;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.Numbers;
import rankone.elements.Grid;
import rankone.elements.Mesh;
import rankone.experiment.DomainSettings;
import rankone.experiment.Experiment;
import rankone.experiment.Note;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.formula.Interval;
import rankone.formula.Side;
import rankone.plot.Flow;
import rankone.problem.Coordinate;
import rankone.problem.Product;
import rankone.problem.plane.PlaneOperator;

/**
 * The rectangle of a PDE, with what is given on its sides. Known values are no unknowns. They go into the load, so the
 * operator stays a sum of Kronecker products.
 *
 * @param edges left, right, bottom and top
 */
record Boundary(Grid grid, List<Edge> edges) {
    /** Reads and checks the settings of the domain and its sides. */
    static Boundary of(Experiment experiment) {
        List<Interval> intervals = DomainSettings.intervals(experiment, 2);
        List<Side> sides = DomainSettings.SIDES.stream()
                .map(setting -> setting.blame(() -> Side.parse(experiment.get(setting), "x", "y")))
                .toList();
        if (sides.stream().allMatch(Side::isFlux)) {
            throw DomainSettings.TOP.refusal(
                    "Every side is insulated or has a flux, so g is not determined: any constant could be added to it. Give one side a value.");
        }
        Grid grid = Grid.of(
                List.of(
                        DomainSettings.between("x", intervals.get(0), sides.get(0), sides.get(1)),
                        DomainSettings.between("y", intervals.get(1), sides.get(2), sides.get(3))),
                experiment.get(Settings.SIZE));
        List<Edge> edges = IntStream.range(0, sides.size())
                .mapToObj(k -> new Edge(DomainSettings.SIDES.get(k), sides.get(k), grid, k / 2, k % 2))
                .toList();
        edges.forEach(Edge::refusePoles);
        return new Boundary(grid, edges);
    }

    /** The first setting that makes this something other than the unit square with zero on its sides. */
    Optional<Setting<String>> firstInUse() {
        return grid.x().interval().equals(Interval.UNIT) && grid.y().interval().equals(Interval.UNIT)
                ? edges.stream()
                        .filter(edge -> edge.side().isFlux() || !edge.side().isZero())
                        .map(Edge::setting)
                        .findFirst()
                : Optional.of(DomainSettings.DOMAIN);
    }

    /** Whether this is the unit square with zero on its sides, as in the paper. */
    boolean isPlain() {
        return firstInUse().isEmpty();
    }

    private Stream<Edge> fixed() {
        return edges.stream().filter(edge -> !edge.side().isFlux());
    }

    /** Whether any side has a value other than zero. */
    boolean hasValues() {
        return fixed().anyMatch(edge -> !edge.side().isZero());
    }

    /** The value at a point of a fixed side. Where two such sides meet, it is the mean of theirs. */
    double valueAt(double x, double y) {
        return valuesAt(x, y).average().orElse(0);
    }

    private DoubleStream valuesAt(double x, double y) {
        double[] point = {x, y};
        return fixed().filter(edge -> Math.abs(point[edge.across()] - edge.place())
                        < 1e-3 * grid.mesh(edge.across()).spacing())
                .mapToDouble(edge -> edge.given(point[1 - edge.across()]));
    }

    /** The corners at which two given values disagree, each written as (x, y). The solution jumps there. */
    List<String> jumps() {
        if (!hasValues()) {
            return List.of();
        }
        double size = fixed().flatMapToDouble(
                        edge -> Arrays.stream(edge.along().nodes()).map(edge::given))
                .map(Math::abs)
                .max()
                .orElseThrow();
        List<String> corners = new ArrayList<>();
        for (Edge upright : edges.subList(0, 2)) {
            for (Edge level : edges.subList(2, 4)) {
                DoubleSummaryStatistics values =
                        valuesAt(upright.place(), level.place()).summaryStatistics();
                if (values.getMax() - values.getMin() > 1e-9 * size) {
                    corners.add("(" + Numbers.exact(upright.place()) + ", " + Numbers.exact(level.place()) + ")");
                }
            }
        }
        return corners;
    }

    List<Note> notes() {
        List<String> jumps = jumps();
        Stream<Note> ofCorners = jumps.isEmpty()
                ? Stream.empty()
                : Stream.of(new Note(
                        DomainSettings.DOMAIN,
                        "Two sides disagree at " + String.join(" and ", jumps) + ". A corner takes their mean.",
                        false));
        return Stream.concat(
                        edges.stream()
                                .flatMap(edge ->
                                        Stream.concat(edge.wrongVariable().stream(), edge.missedPeak().stream())),
                        ofCorners)
                .toList();
    }

    /** The loads of the known values, which are −𝒜 applied to them. {@code whole} is 𝒜 on all the nodes. */
    List<Product> loadsOfValues(Supplier<PlaneOperator> whole) {
        if (!hasValues()) {
            return List.of();
        }
        PlaneOperator operator = whole.get();
        return fixed().map(this::knownValues)
                .flatMap(known -> operator.apply(known.withAmplitude(-1)).stream())
                .map(this::atUnknowns)
                .toList();
    }

    /** The values of one side. A corner that two fixed sides share gets half of each one's value. */
    private Product knownValues(Edge edge) {
        Mesh along = edge.along();
        double[] values = Arrays.stream(along.nodes()).map(edge::given).toArray();
        values[0] /= along.coordinate().low() == Coordinate.End.FIXED ? 2 : 1;
        values[values.length - 1] /= along.coordinate().high() == Coordinate.End.FIXED ? 2 : 1;
        return edge.product(values);
    }

    /**
     * The loads of the fluxes, ∫ w q φ along their sides.
     *
     * @param weight the w by which the equation has been multiplied
     * @param averaged whether a flux that jumps is averaged around each quadrature point
     */
    List<Product> loadsOfFluxes(DoubleBinaryOperator weight, boolean averaged) {
        return edges.stream()
                .filter(edge -> edge.side().isFlux() && !edge.side().isZero())
                .map(edge -> {
                    Mesh mesh = edge.along().withFreeEnds();
                    DoubleUnaryOperator flux =
                            at -> edge.given(at) * edge.restricted(weight).applyAsDouble(at);
                    return atUnknowns(edge.product(mesh.load(
                            averaged && edge.side().formula().mayJump()
                                    ? mesh.means(flux)
                                    : Arrays.stream(mesh.points()).map(flux).toArray())));
                })
                .toList();
    }

    private Product atUnknowns(Product whole) {
        return Product.of(
                whole.amplitude(),
                grid.x().coordinate().atUnknowns(whole.r()),
                grid.y().coordinate().atUnknowns(whole.s()));
    }

    /** Whether a flow enters through a side that has no value. The operator's symmetric part may then be indefinite. */
    boolean letsIn(Flow flow) {
        return edges.stream()
                .filter(edge -> edge.side().isFlux())
                .anyMatch(edge -> Arrays.stream(edge.along().points())
                        .map(edge.restricted(edge.across() == 0 ? flow.x() : flow.y()))
                        .anyMatch(speed -> (edge.end() == 0 ? speed : -speed) > 1e-9));
    }
}
