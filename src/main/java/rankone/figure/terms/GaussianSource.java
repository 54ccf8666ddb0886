package rankone.figure.terms;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rankone.Numbers;
import rankone.experiment.Experiment;
import rankone.experiment.Settings;
import rankone.figure.FigureInput;
import rankone.plot.Handle;
import rankone.plot.Ink;
import rankone.plot.Layer;
import rankone.plot.Pick;
import rankone.plot.PlotBuilder;
import rankone.plot.Pointer;
import rankone.plot.Style;

/** Lets the centre of a Gaussian right-hand side be dragged. The formula is rewritten, so it stays the whole setting. */
public final class GaussianSource {
    private static final Pattern GAUSSIAN = Pattern.compile(
            "(.*exp\\(-[\\d.]+\\*?\\(\\(x-)(\\d*\\.?\\d+)(\\)\\^2\\+\\(y-)(\\d*\\.?\\d+)(\\)\\^2\\)\\))");
    private static final double REACH = 18;

    private GaussianSource() {}

    static PlotBuilder offer(FigureInput input, PlotBuilder plot) {
        Experiment experiment = input.result().experiment();
        Matcher formula = GAUSSIAN.matcher(
                experiment.isPde() && experiment.isPlane()
                        ? experiment.get(Settings.RHS).replace(" ", "")
                        : "");
        if (!formula.matches()) {
            return plot;
        }
        double x = Double.parseDouble(formula.group(2));
        double y = Double.parseDouble(formula.group(4));
        Function<Pointer, Pick> move = pointer -> Pick.change(Map.of(
                Settings.RHS.name(),
                formula.group(1)
                        + coordinate(pointer.x())
                        + formula.group(3)
                        + coordinate(pointer.y())
                        + formula.group(5)));
        return plot.add(new Layer.Series(
                        "", Style.marks("", Ink.TEXT, Style.Marker.GRIP), new double[] {x}, new double[] {y}))
                .handle(new Handle.Drag(
                        pointer -> pointer.pixelsTo(x, y) <= REACH ? Optional.of(move) : Optional.empty()));
    }

    private static String coordinate(double value) {
        return Numbers.exact(Math.round(100 * Math.max(0, Math.min(1, value))) / 100.0);
    }
}
