package rankone.figure.seeds;

import static rankone.figure.seeds.LandscapeMarks.FROM;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.Numbers;
import rankone.analysis.Landscape;
import rankone.analysis.StepRecording;
import rankone.analysis.Triplets;
import rankone.experiment.Change;
import rankone.experiment.SeedChoice;
import rankone.experiment.Settings;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.Unavailable;
import rankone.greedy.StepKind;
import rankone.linalg.Matrix;
import rankone.plot.Axis;
import rankone.plot.ColourScale;
import rankone.plot.Figure;
import rankone.plot.Grips;
import rankone.plot.Handle;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Pointer;
import rankone.problem.Problem;
import rankone.problem.plane.PlaneResidual;

/** The figure of the energy over the angles of r and s, with the path of the sweeps of one step. */
public final class LandscapeFigure {
    public static final FigureKind LANDSCAPE = new FigureKind("landscape", "Energy landscape", LandscapeFigure::of)
            .needing(FigureInput::requireEnergy)
            .needing(LandscapeFigure::requireAngles)
            .ofOneTerm()
            .readAs(
                    "Each point is a product r⊗s, and its colour is how far that product can lower the energy. Solving for r moves up or down, and solving for s sideways, so the sweeps go downhill as a staircase. Drag the seed sideways to another valley.");

    private static final double[] ANGLES =
            IntStream.rangeClosed(0, 180).mapToDouble(k -> FROM + k).toArray();
    private static final int LEVELS = 16;
    private static final int PATH_SWEEPS = 300;

    /** The parts of the landscape that do not depend on the seed. */
    private record FixedParts(Landscape landscape, Layer.Field field, List<Landscape.Point> points) {}

    private LandscapeFigure() {}

    /**
     * Requires two factors that can each turn in a plane. Unless they have just two entries, the triplets give the
     * planes.
     */
    private static void requireAngles(FigureInput input) {
        Problem problem = input.problem();
        if (problem.order() > 2 || Math.min(problem.size(0), problem.size(1)) < 2) {
            throw new Unavailable(
                    "A landscape needs two factors, r and s, each with at least two entries to turn between.");
        }
        if (Math.max(problem.size(0), problem.size(1)) > 2) {
            input.requireTriplets();
        }
    }

    private static Figure of(FigureInput input, PlotBuilder plot) {
        Problem problem = input.problem();
        // The first landscape is there even if the seed finds no term on it, and the seed can then be dragged away.
        int n = input.run().length() == 0 ? 1 : input.oneTerm();
        PlaneResidual before = PlaneResidual.required(input.run().residualAfter(n - 1));
        boolean whole = problem.size(0) == 2 && problem.size(1) == 2;
        int[] axes = whole
                ? new int[] {0, 1}
                : Stream.concat(input.view().get(ViewSettings.SEED_AXES).stream(), Stream.of(1, 2))
                        .filter(k -> k <= input.triplets(1).computed())
                        .distinct()
                        .limit(2)
                        .mapToInt(k -> k - 1)
                        .toArray();

        Supplier<FixedParts> survey = () -> fixedParts(input, before, axes, whole);
        FixedParts fixedParts = n > 1
                ? survey.get()
                : input.result()
                        .prepared()
                        .built()
                        .memo()
                        .get(List.of("landscape", axes[0], axes[1]), FixedParts.class, survey);
        StepRecording recording = StepRecording.of(
                input.run().replay(),
                before,
                n,
                Math.min(PATH_SWEEPS, input.run().replay().method().maxSweeps()));
        double size = recording.size(recording.at(recording.solves()));
        if (n > 1 && fixedParts.field.values().maxAbs() < 1e-9 * size * size) {
            throw new Unavailable("Earlier terms have taken triplets " + (axes[0] + 1) + " and " + (axes[1] + 1)
                    + ", so their landscape is flat for term " + n + ". Go back to term 1, or choose other triplets.");
        }
        plot.title("Energy landscape of term " + n).add(fixedParts.field);
        LandscapeMarks.addSeedLine(plot, fixedParts.landscape, recording);
        LandscapeMarks.addPoints(plot, fixedParts.points);
        double[] seed = LandscapeMarks.addPath(input, plot, fixedParts.landscape, recording);
        DoubleFunction<Change> turnTo =
                angle -> seedAt(input, fixedParts.landscape, axes, whole, angle).alone();
        plot.add(Grips.point(
                "The seed is at " + Numbers.typeset(seed[0], 3) + "°.",
                seed[0],
                seed[1],
                (right, up) -> turnTo.apply(Grips.stepped(seed[0], right + up, 5)),
                turnTo.apply(0)));
        String first = Numbers.subscript(axes[0] + 1);
        String second = Numbers.subscript(axes[1] + 1);
        boolean ignored = input.result().experiment().get(Settings.STEP) == StepKind.CERTIFIED;
        return plot.note(
                        ignored
                                ? "The certified step ignores the seed."
                                : "Each point is a product r⊗s, and a stronger colour means a lower energy. The sweeps end with the gain "
                                        + Numbers.typesetSquare(size, 5) + ".")
                .note(whole ? "" : "Only two components of r and of s are shown.")
                .x(Axis.of(
                        "angle of s from " + (whole ? "(1, 0)" : "v" + first + " to v" + second) + ", in degrees",
                        Axis.Scale.DEGREES,
                        FROM,
                        FROM + 180))
                .y(Axis.of(
                        "angle of r" + (whole ? "" : " from u" + first + " to u" + second),
                        Axis.Scale.DEGREES,
                        FROM,
                        FROM + 180))
                .add(table(fixedParts))
                .handle(new Handle.Drag(press -> Optional.of(pointer -> turnTo.apply(snapped(pointer)))))
                .figure();
    }

    private static FixedParts fixedParts(FigureInput input, PlaneResidual before, int[] axes, boolean whole) {
        IntFunction<double[][]> plane = direction -> Arrays.stream(axes)
                .mapToObj(k -> whole
                        ? input.problem()
                                .metric(direction)
                                .fromEuclidean(Matrix.identity(2).row(k))
                        : singularVector(input.triplets(1), direction, k))
                .toArray(double[][]::new);
        Landscape landscape = new Landscape(before, plane.apply(0), plane.apply(1));
        Matrix energies = landscape.energies(ANGLES, ANGLES);
        double depth = energies.maxAbs();
        if (!(depth > 0 && Double.isFinite(depth))) {
            throw new Unavailable(
                    depth == 0
                            ? "Nothing is left to gain in these planes, so the landscape is flat."
                            : "The energy is too large to represent. Scale F down.");
        }
        return new FixedParts(
                landscape,
                new Layer.Field(
                        "energy",
                        energies,
                        new Layer.Extent(FROM, FROM + 180, FROM, FROM + 180),
                        new ColourScale(-depth, 0, false, LEVELS)),
                landscape.points());
    }

    private static double[] singularVector(Triplets triplets, int direction, int k) {
        return direction == 0 ? triplets.u(k) : triplets.v(k);
    }

    private static Layer table(FixedParts fixedParts) {
        return new Layer.Table(
                List.of("s angle", "r angle", "energy", "point"),
                () -> Stream.concat(
                        IntStream.range(0, ANGLES.length * ANGLES.length)
                                .mapToObj(k -> List.<Object>of(
                                        ANGLES[k / ANGLES.length],
                                        ANGLES[k % ANGLES.length],
                                        fixedParts.field.values().get(k / ANGLES.length, k % ANGLES.length),
                                        "")),
                        fixedParts.points.stream()
                                .map(point -> List.of(
                                        LandscapeMarks.wrap(point.s()),
                                        LandscapeMarks.wrap(point.r()),
                                        point.energy(),
                                        point.minimum() ? "minimum" : "saddle"))));
    }

    /** The angle that a drag to this point means. Near 0° and 90°, where the seed is blind, it is exactly that. */
    private static double snapped(Pointer pointer) {
        return DoubleStream.of(0, 90)
                .filter(blind -> pointer.pixelsToX(blind) <= SeedFigures.SNAP / 2)
                .findFirst()
                .orElse(pointer.x());
    }

    /**
     * The seed at this angle, in degrees. Only the angle of s counts, since r is solved for. The seed's other
     * components stay as they are.
     */
    private static SeedChoice seedAt(
            FigureInput input, Landscape landscape, int[] axes, boolean whole, double degrees) {
        double angle = Math.toRadians(Math.max(FROM, Math.min(FROM + 180, degrees)));
        double first = degrees == 90 ? 0 : Math.cos(angle);
        double second = Math.sin(angle);
        if (whole) {
            return new SeedChoice.Entries(SeedChoice.byHand(landscape.s(first, second)));
        }
        double[] components = input.result().seedComponents();
        double length = Math.hypot(components[axes[0]], components[axes[1]]);
        components[axes[0]] = first * (length == 0 ? 1 : length);
        components[axes[1]] = second * (length == 0 ? 1 : length);
        return SeedChoice.Components.thenOnes(components);
    }
}
