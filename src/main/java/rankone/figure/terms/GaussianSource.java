package rankone.figure.terms;

import java.util.Optional;
import java.util.function.Function;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.Settings;
import rankone.figure.FigureInput;
import rankone.formula.Bump;
import rankone.formula.Formula;
import rankone.plot.Handle;
import rankone.plot.Ink;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Pointer;
import rankone.plot.Style;

/** Lets the centre of a Gaussian right-hand side be dragged. */
final class GaussianSource {
    private static final double REACH = 18;

    private GaussianSource() {}

    static PlotBuilder offer(FigureInput input, PlotBuilder plot) {
        Experiment experiment = input.result().experiment();
        if (experiment.isPde() && experiment.isPlane()) {
            Bump.in(Formula.inSpace(experiment.get(Settings.RHS), 2)).ifPresent(bump -> offer(bump, plot));
        }
        return plot;
    }

    static void offer(Bump bump, PlotBuilder plot) {
        Function<Pointer, Change> move = pointer ->
                Change.spelling(Settings.RHS, bump.movedTo(coordinate(pointer.x()), coordinate(pointer.y())));
        plot.add(new Layer.Series(
                        "", Style.marks("", Ink.TEXT, Style.Marker.GRIP), new double[] {bump.x()}, new double[] {
                            bump.y()
                        }))
                .handle(new Handle.Drag(pointer ->
                        pointer.pixelsTo(bump.x(), bump.y()) <= REACH ? Optional.of(move) : Optional.empty()));
    }

    private static double coordinate(double value) {
        return Math.round(100 * Math.max(0, Math.min(1, value))) / 100.0;
    }
}
