package rankone.figure.seeds;

import java.util.ArrayList;
import java.util.List;
import rankone.Numbers;
import rankone.analysis.Landscape;
import rankone.analysis.StepRecording;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.plot.ColourRole;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Spot;
import rankone.plot.Style;

/** Draws what lies on an energy landscape: the path of the sweeps, the minima and the saddles. */
final class LandscapeMarks {
    /** The first angle shown, chosen so that neither basis vector lies on an edge of the plot. */
    static final double FROM = -45;

    private LandscapeMarks() {}

    /** Draws the line of all products whose s is the seed. It comes first, so that the labels lie over it. */
    static void addSeedLine(PlotBuilder plot, Landscape landscape, StepRecording recording) {
        plot.add(new Layer.Rule(
                "", Style.line("", ColourRole.TEXT, Style.Line.DOTTED), true, seedAngle(landscape, recording)));
    }

    private static double seedAngle(Landscape landscape, StepRecording recording) {
        return wrap(landscape.angle(1, recording.at(0).s()));
    }

    /**
     * Draws the path of the sweeps. Solving for r moves up or down, and solving for s sideways. Angles repeat, so each
     * move goes the shorter way.
     *
     * @return the angles of s and r at which the path starts
     */
    static double[] addPath(FigureInput input, PlotBuilder plot, Landscape landscape, StepRecording recording) {
        double sweep = input.view().get(ViewSettings.SWEEP);
        int solves = sweep == ViewSettings.LAST
                ? recording.solves()
                : (int) Math.min(recording.solves(), Math.round(2 * sweep));

        double[] start = {
            seedAngle(landscape, recording),
            wrap(
                    recording.at(1).amplitude() == 0
                            ? 45
                            : landscape.angle(0, recording.at(1).r()))
        };
        double[] at = start;
        List<double[]> path = new ArrayList<>(List.of(at));
        for (int k = 2; k <= solves; k++) {
            double[] next = {
                wrap(landscape.angle(1, recording.at(k).s())),
                wrap(landscape.angle(0, recording.at(k).r()))
            };
            double[] turns = {180 * Math.rint((next[0] - at[0]) / 180), 180 * Math.rint((next[1] - at[1]) / 180)};
            if (turns[0] != 0 || turns[1] != 0) {
                path.addAll(List.of(
                        new double[] {next[0] - turns[0], next[1] - turns[1]},
                        new double[] {Double.NaN, Double.NaN},
                        new double[] {at[0] + turns[0], at[1] + turns[1]}));
            }
            path.add(next);
            at = next;
        }
        plot.add(new Layer.Series(
                        "",
                        Style.line("sweeps", ColourRole.SECOND, Style.Line.SOLID),
                        path.stream().mapToDouble(point -> point[0]).toArray(),
                        path.stream().mapToDouble(point -> point[1]).toArray()))
                .add(new Layer.Series(
                        "", Style.marks("", ColourRole.SECOND, Style.Marker.DOT), new double[] {at[0]}, new double[] {
                            at[1]
                        }))
                .add(new Layer.Series(
                        "",
                        Style.marks("seed", ColourRole.THIRD, Style.Marker.GRIP),
                        new double[] {start[0]},
                        new double[] {start[1]}))
                .add(Spot.around("seed", start[0], start[1]));
        return start;
    }

    static void addPoints(PlotBuilder plot, List<Landscape.Point> points) {
        for (Landscape.Point point : points) {
            String name = point.minimum() ? "minimum" : "saddle";
            double s = wrap(point.s());
            double r = wrap(point.r());
            plot.add(new Layer.Series(
                            "", Style.marks("", ColourRole.PAPER, Style.Marker.GRIP), new double[] {s}, new double[] {r
                            }))
                    .add(new Layer.Series(
                            "",
                            Style.marks(
                                    name, ColourRole.TEXT, point.minimum() ? Style.Marker.DIAMOND : Style.Marker.CROSS),
                            new double[] {s},
                            new double[] {r}))
                    .add(Spot.around(name, s, r));
            // The label of a saddle would cover that of a minimum close by.
            if (point.minimum()
                    || points.stream()
                            .noneMatch(other ->
                                    other.minimum() && Math.hypot(wrap(other.s()) - s, wrap(other.r()) - r) < 25)) {
                plot.add(new Layer.Labels(
                        List.of(new Layer.Labels.Label(
                                s, r, "gain " + Numbers.typeset(-2 * point.energy(), 5), ColourRole.TEXT)),
                        point.minimum() ? 1.6 : -1.6,
                        true));
            }
        }
    }

    /** Returns the same direction as an angle that the plot shows. */
    static double wrap(double angle) {
        return angle - 180 * Math.floor((angle - FROM) / 180);
    }
}
