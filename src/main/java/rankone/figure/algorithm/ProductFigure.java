package rankone.figure.algorithm;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import rankone.Limits;
import rankone.Numbers;
import rankone.analysis.Reference;
import rankone.experiment.Change;
import rankone.experiment.Setting;
import rankone.experiment.view.ViewSettings;
import rankone.figure.DrawnCurve;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.Heatmaps;
import rankone.figure.Unavailable;
import rankone.linalg.Matrix;
import rankone.plot.ColourRole;
import rankone.plot.ColourScale;
import rankone.plot.Figure;
import rankone.plot.Grips;
import rankone.plot.Handle;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Pointer;
import rankone.plot.Profile;
import rankone.plot.Style;
import rankone.problem.Product;
import rankone.problem.plane.PlaneProblem;

/** The figure of a single product r⊗s, whose factors the user draws, beside the G that it is to match. */
public final class ProductFigure {
    public static final FigureKind PRODUCT = new FigureKind("product", "One product r⊗s", ProductFigure::of)
            .needing(ProductFigure::requireMatrix)
            .readAs(
                    "Drag the points of r and s. Each entry of the picture is the value of r in its row times the value of s in its column. Beside it are G, and what the best multiple of your product leaves of G.");

    private static final List<Setting<List<Double>>> FACTORS = List.of(ViewSettings.DRAWN_R, ViewSettings.DRAWN_S);

    private ProductFigure() {}

    private static void requireMatrix(FigureInput input) {
        if (!input.problem().isFormed()) {
            throw new Unavailable(
                    PlaneProblem.of(input.problem()).isPresent()
                            ? "A product is drawn by hand only up to d = " + Limits.PDE_SIZE + "."
                            : "A product of three or more factors cannot be drawn whole. See its factors on the Modes tab.");
        }
    }

    private static Figure of(FigureInput input, PlotBuilder plot) {
        Heatmaps maps = Heatmaps.plain(input);
        Product product = Product.of(1, factor(input, 0), factor(input, 1));
        Matrix values = maps.sum(List.of(product));
        Layer.Heatmap map = maps.layer("product", values, ColourScale.diverging(-1, 1));
        List<Profile> profiles = IntStream.of(0, 1)
                .mapToObj(k -> {
                    String name = Product.FACTOR_NAMES.get(k);
                    return Profile.of(
                                    name,
                                    new Style(name, ColourRole.THIRD, Style.Line.SOLID, Style.Marker.GRIP),
                                    map,
                                    AlgorithmFigure.MAP_SHARE,
                                    k,
                                    product.factors()[k])
                            .inUnits(1, null);
                })
                .toList();
        maps.draw(plot, map, AlgorithmFigure.MAP_SHARE)
                .note(values.rows() + " + " + values.columns() + " numbers give all "
                        + (long) values.rows() * values.columns() + " entries, because entry (i, j) is r(i)·s(j).")
                .handle(new Handle.Drag(press -> profiles.stream()
                        .filter(profile -> profile.isUnder(press))
                        .findFirst()
                        .map(ProductFigure::drawing)));
        profiles.forEach(profile -> plot.add(profile).add(profile.spot()));
        plot.add(grips(profiles.get(1), profiles.get(0)));
        Reference reference = input.result().reference();
        if (reference == null || reference.solution().norm() == 0) {
            return plot.figure();
        }
        Matrix g = reference.solution();
        double size = values.norm();
        Matrix left = size == 0 ? g : g.plus(-g.inner(values) / size / size, values);
        ColourScale colours = ColourScale.diverging(-g.maxAbs(), g.maxAbs());
        return new Figure(
                List.of(
                        plot.build(),
                        AlgorithmFigure.bare(maps, "The target G", maps.layer("G", g, colours)),
                        AlgorithmFigure.bare(
                                maps,
                                (left.norm() < 0.1 * g.norm() ? "A good match: " : "Not matched: ")
                                        + Numbers.percent(left.norm() / g.norm()) + " is left at best",
                                maps.layer("left", left, colours))),
                true);
    }

    /** Returns a factor as it was drawn, or half a sine wave until then. */
    private static double[] factor(FigureInput input, int direction) {
        int size = input.problem().size(direction);
        return input.view()
                .drawn(FACTORS.get(direction), size)
                .orElseGet(() -> IntStream.rangeClosed(1, size)
                        .mapToDouble(i -> StrictMath.sin(Math.PI * i / (size + 1)))
                        .toArray());
    }

    private static Function<Pointer, Change> drawing(Profile profile) {
        DrawnCurve curve = new DrawnCurve(profile.values());
        return pointer -> drawn(profile, curve.to(profile.alongAt(pointer), profile.valueAt(pointer)));
    }

    /** The points of one factor, and then those of the other. */
    private static Grips grips(Profile first, Profile second) {
        int ofFirst = DrawnCurve.pointsFor(first.values());
        return new Grips(Grips.Kind.VALUES, ofFirst + DrawnCurve.pointsFor(second.values()), k -> {
            Profile profile = k < ofFirst ? first : second;
            return DrawnCurve.grip(
                    profile.name(),
                    profile.values(),
                    k < ofFirst ? k : k - ofFirst,
                    profile::around,
                    curve -> drawn(profile, curve));
        });
    }

    private static Change drawn(Profile profile, double[] curve) {
        return Change.of(
                FACTORS.get(profile.direction()), Arrays.stream(curve).boxed().toList());
    }
}
