package rankone.family.pde;

import java.util.Optional;
import java.util.function.Function;
import rankone.Numbers;
import rankone.elements.Grid;
import rankone.elements.Mesh;
import rankone.experiment.Change;
import rankone.experiment.Settings;
import rankone.figure.FamilyFigures;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.Heatmaps;
import rankone.figure.Unavailable;
import rankone.figure.terms.SolutionFigures;
import rankone.formula.Bump;
import rankone.plot.Figure;
import rankone.plot.Grips;
import rankone.plot.Handle;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Pointer;
import rankone.plot.Style;

/**
 * Draws the advection field as streamlines, and a ring on the centre of a Gaussian source by which it can be dragged.
 */
final class FieldFigures {
    static final FigureKind FIELD = new FigureKind("field", "Advection field", FieldFigures::field)
            .needing(FieldFigures::withFlow)
            .readAs(
                    "The streamlines show the flow that carries the solution along. The colours are the sum of the terms.");
    private static final double REACH = 18;

    private FieldFigures() {}

    private static RectangleProblem withFlow(FigureInput input) {
        if (!(input.result().prepared().built() instanceof RectangleProblem rectangle && rectangle.flow.isPresent())) {
            throw new Unavailable(
                    "There is no field to draw. It needs the pde problem in two dimensions, with a field or a potential.");
        }
        return rectangle;
    }

    private static Figure field(FigureInput input, PlotBuilder plot) {
        RectangleProblem rectangle = withFlow(input);
        plot.note("The arrows show the flow a, and the colours the sum U" + Numbers.subscript(input.term()) + ".");
        rectangle.notes(input.result().experiment()).stream()
                .filter(note -> note.setting().equals(Settings.STRENGTH))
                .forEach(note -> plot.note(note.text()));
        return SolutionFigures.approximation(input, plot);
    }

    static void annotate(FigureInput input, FamilyFigures.Picture picture, PlotBuilder plot) {
        if (input.result().prepared().built() instanceof RectangleProblem rectangle) {
            rectangle
                    .flow
                    .filter(flow -> picture != FamilyFigures.Picture.RHS)
                    .ifPresent(flow -> plot.add(
                            new Layer.Arrows(flow, new Heatmaps(input).domain().extent())));
            rectangle
                    .bump
                    .filter(bump -> picture != FamilyFigures.Picture.EXACT)
                    .ifPresent(bump -> offer(bump, rectangle.boundary.grid(), plot));
        }
    }

    private static void offer(Bump bump, Grid grid, PlotBuilder plot) {
        Function<Pointer, Change> move = pointer -> movedTo(bump, grid, pointer.x(), pointer.y());
        plot.add(new Layer.Series("", Style.HANDLE, new double[] {bump.x()}, new double[] {bump.y()}))
                .add(Grips.point(
                        "The source is at (" + Numbers.typeset(bump.x(), 3) + ", " + Numbers.typeset(bump.y(), 3)
                                + ").",
                        bump.x(),
                        bump.y(),
                        (right, up) -> movedTo(
                                bump,
                                grid,
                                Grips.stepped(bump.x(), right, 10 * unit(grid.x())),
                                Grips.stepped(bump.y(), up, 10 * unit(grid.y()))),
                        movedTo(bump, grid, 0, bump.y())))
                .handle(new Handle.Drag(pointer ->
                        pointer.pixelsTo(bump.x(), bump.y()) <= REACH ? Optional.of(move) : Optional.empty()));
    }

    private static Change movedTo(Bump bump, Grid grid, double x, double y) {
        return Change.of(
                Settings.RHS,
                bump.movedTo(coordinate(grid.x(), x), coordinate(grid.y(), y)).text());
    }

    /** The round value within a direction that is nearest to this one. */
    private static double coordinate(Mesh mesh, double value) {
        double rounded = Numbers.round(Math.round(value / unit(mesh)) * unit(mesh), 12);
        return Math.max(mesh.interval().from(), Math.min(mesh.interval().to(), rounded));
    }

    /** The power of ten that is about a hundredth of a direction. */
    private static double unit(Mesh mesh) {
        return Math.pow(10, Math.rint(Math.log10(mesh.interval().length())) - 2);
    }
}
