package rankone.figure.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rankone.Numbers;
import rankone.experiment.view.ViewSettings;
import rankone.figure.CustomDrawing;
import rankone.figure.FactorCurve;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.greedy.Term;
import rankone.linalg.Vectors;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.Figure;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.plot.PlotBuilder;
import rankone.plot.Spot;
import rankone.plot.Style;

/** The figure of the first few factors of each direction, laid over one another. */
public final class FactorCurvesFigure {
    public static final FigureKind FACTOR_CURVES = new FigureKind(
                    "factor-curves", "The first factors", FactorCurvesFigure::of)
            .readAs(
                    "There is one panel for each direction, and one colour for each term. A term is the product of its curves, times its size. Select a later term to see its factors and those before it.");

    private static final int TERMS = 4;
    private static final int PANELS = 6;

    private FactorCurvesFigure() {}

    private static Figure of(FigureInput input, PlotBuilder blank) {
        input.requireTerms();
        int last = input.view().get(ViewSettings.TERM) == ViewSettings.LAST
                ? Math.min(TERMS, input.run().length())
                : input.oneTerm();
        List<Term> terms = input.run().terms().subList(Math.max(0, last - TERMS), last);
        int order = input.problem().order();
        int[] directions = IntStream.range(0, order)
                .filter(k -> curve(input, terms.get(0), k).isPresent())
                .toArray();
        String leftOut = directions.length > PANELS
                ? "These are " + PANELS + " of " + order + " directions."
                : directions.length < order ? "For space, see the modes." : "";
        List<Plot> panels = new ArrayList<>();
        for (int direction : Arrays.copyOf(directions, Math.min(PANELS, directions.length))) {
            // Every panel has one line of note, so that their axes line up.
            String note = panels.isEmpty() ? leftOut : "";
            panels.add(panel(input, terms, direction)
                    .note(note.isEmpty() ? "Each is scaled to a height of 1." : note)
                    .build());
        }
        return new Figure(panels);
    }

    private static PlotBuilder panel(FigureInput input, List<Term> terms, int direction) {
        FactorCurve first = curve(input, terms.get(0), direction).orElseThrow();
        PlotBuilder panel = new PlotBuilder("Factors in " + first.variable())
                .x(first.variable(), first.scale())
                .y(Axis.of(first.letter().length() == 1 ? first.letter() + "ₙ" : "", Axis.Scale.LINEAR, -1.1, 1.1))
                .add(new Layer.Rule("", Style.line("", ColourRole.MUTED, Style.Line.THIN), false, 0))
                .add(Spot.whole("factors"));
        for (Term term : terms) {
            FactorCurve curve = curve(input, term, direction).orElseThrow();
            int k = (term.n() - 1) % TERMS;
            // A letter that has an index already would be unreadable with a second.
            String label =
                    curve.letter().length() == 1 ? curve.letter() + Numbers.subscript(term.n()) : "term " + term.n();
            panel.series(
                    "term " + term.n(),
                    Style.series(label, k),
                    curve.x(),
                    Vectors.scaled(1 / Math.max(Double.MIN_NORMAL, Vectors.maxAbs(curve.y())), curve.y()));
        }
        return panel;
    }

    private static Optional<FactorCurve> curve(FigureInput input, Term term, int direction) {
        double[] factor = ModeFigures.shown(input, term).factors()[direction];
        Optional<CustomDrawing> customDrawing = input.customDrawing();
        if (customDrawing.isPresent()) {
            return customDrawing.get().curve(direction, factor);
        }
        return Optional.of(
                input.coordinates().isEmpty()
                        ? new FactorCurve(
                                direction == 0 ? "r" : "s",
                                input.problem().order() == 2
                                        ? List.of("row i", "column j").get(direction)
                                        : "index " + (direction + 1),
                                Axis.Scale.INDEX,
                                IntStream.rangeClosed(1, factor.length)
                                        .asDoubleStream()
                                        .toArray(),
                                factor)
                        : FactorCurve.atNodes(input.coordinates().get(direction), factor));
    }
}
