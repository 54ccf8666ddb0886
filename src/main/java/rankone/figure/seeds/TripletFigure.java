package rankone.figure.seeds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rankone.Numbers;
import rankone.analysis.Analysis;
import rankone.analysis.TripletState;
import rankone.analysis.Triplets;
import rankone.experiment.Result;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.StateStyles;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.Figure;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Spot;
import rankone.plot.Style;

/**
 * The figure of the singular values of G as bars. Each bar is filled by the share of its triplet that Uₙ has captured.
 */
public final class TripletFigure {
    public static final FigureKind TRIPLETS = new FigureKind(
                    "triplets", "The parts of G: its triplets σ·u⊗v", TripletFigure::of)
            .needing(FigureInput::requireTriplets)
            .readAs(
                    "G is a sum of simple products, its triplets, and each bar is the weight σ of one. A bar turns solid when the run has found that triplet, and its number is the term that found it. In a perfect run the numbers go 1, 2, 3. A bar that overflows is a triplet of which the sum holds far too much.");

    private static final int SHOWN = 40;

    private TripletFigure() {}

    private static Figure of(FigureInput input, PlotBuilder plot) {
        if (input.problem().order() > 2) {
            plot.title("The parts of G: its triplets σ·u⊗v⊗" + (input.problem().order() == 3 ? "v" : "…⊗v"));
        }
        Triplets own = input.triplets(1);
        List<Result> results = input.results();
        List<String> labels = input.labels();
        int lastMissed = input.analysis().states(input.term()).lastIndexOf(TripletState.MISSED);
        int shown = Math.min(
                own.count(),
                Math.max(input.tripletsShown(SHOWN / (1 + results.size() / 2)), Math.min(SHOWN, lastMissed + 2)));
        List<Layer> termColumns = new ArrayList<>();
        for (int k = 0; k < results.size(); k++) {
            Analysis analysis = results.get(k).analysis();
            Triplets triplets = results.get(k).triplets();
            if (analysis != null && triplets != null) {
                int n = input.view().term(results.get(k).run().length());
                double[] sigma = IntStream.range(0, triplets.count())
                        .mapToDouble(triplets::sigma)
                        .toArray();
                double width = 0.8 / results.size();
                ColourRole role = ColourRole.series(k);
                List<TripletState> comparison = analysis.states(n);
                String suffix = results.size() == 1 ? "" : " (" + labels.get(k) + ")";
                double[] x =
                        IntStream.rangeClosed(1, sigma.length).asDoubleStream().toArray();
                List<Style> states = comparison.stream()
                        .map(state -> style(state, results.size() == 1 ? null : role))
                        .toList();
                plot.add(new Layer.Bars(
                                "sigma" + suffix,
                                x,
                                (k + 0.5) * width - 0.4,
                                width,
                                sigma,
                                filled(analysis.at(n).shares(), comparison),
                                states))
                        .add(new Layer.Column(
                                "share" + suffix, x, i -> analysis.at(n).shares()[i]))
                        .add(new Layer.Column(
                                "state" + suffix,
                                x,
                                i -> style(comparison.get(i), null).label()));
                termColumns.add(new Layer.Column(
                        "term" + suffix, x, i -> analysis.takenBy(i, n) == 0 ? "" : analysis.takenBy(i, n)));
                Arrays.stream(sigma).limit(shown).forEach(value -> plot.include(Double.NaN, value));
                plot.key(Style.line(labels.get(k), role, Style.Line.FILLED));
            }
        }
        // These columns come last, because users' scripts rely on the places of the others.
        termColumns.forEach(plot::add);
        if (results.size() > 1) {
            StateStyles.inLegend(results.stream()
                            .map(Result::analysis)
                            .filter(Objects::nonNull)
                            .flatMap(analysis -> analysis
                                    .states(input.view().term(analysis.run().length()))
                                    .stream()))
                    .forEach(state -> plot.key(Style.marks(
                            style(state, null).label(),
                            ColourRole.TEXT,
                            style(state, null).marker())));
        }
        List<Layer.Labels.Label> terms = new ArrayList<>();
        for (int k = 0; k < shown; k++) {
            int term = input.analysis().takenBy(k, input.term());
            terms.add(new Layer.Labels.Label(
                    k + 1, own.sigma(k), term == 0 ? "" : String.valueOf(term), ColourRole.TEXT));
            plot.add(Spot.column(
                    term == 0 ? List.of(Spot.triplet(k + 1)) : List.of(Spot.triplet(k + 1), Spot.term(term)),
                    k + 0.5,
                    k + 1.5));
        }
        if (results.size() == 1) {
            plot.add(new Layer.Labels(terms, 1.45, false));
        }
        if (Arrays.stream(input.analysis().at(input.term()).shares())
                .limit(shown)
                .anyMatch(share -> share > 0.05 && share < 0.95)) {
            plot.key(Style.line("part filled: the share found", ColourRole.MUTED, Style.Line.FILLED));
        }
        boolean wide = own.sigma(0) > 20 * own.sigma(shown - 1);
        return plot.note(
                        results.size() == 1
                                ? reading(input, shown)
                                : "Each bar is solid as far as the run has found its triplet.")
                .note(shown < own.count() ? "These are the first " + shown + " of " + own.count() + "." : "")
                .include(Double.NaN, wide ? own.sigma(shown - 1) / 3 : 0)
                .include(
                        Double.NaN,
                        own.sigma(0) * (wide ? Math.pow(3 * own.sigma(0) / own.sigma(shown - 1), 0.28) : 1.28))
                .x(Axis.of("triplet k", Axis.Scale.INDEX, 0.4, shown + (shown < own.count() ? 0.5 : 0.6)))
                .y(wide ? "weight σₖ (log scale)" : "weight σₖ", wide ? Axis.Scale.LOG : Axis.Scale.LINEAR)
                .figure();
    }

    /** How far each bar is filled. Only an overshoot rises above its bar. */
    private static double[] filled(double[] shares, List<TripletState> states) {
        return IntStream.range(0, shares.length)
                .mapToDouble(k -> states.get(k) == TripletState.OVERSHOT ? Math.abs(shares[k]) : Math.min(1, shares[k]))
                .toArray();
    }

    private static String reading(FigureInput input, int shown) {
        int overshot = input.analysis().states(input.term()).indexOf(TripletState.OVERSHOT);
        if (overshot < 0 || overshot >= shown) {
            return "Solid bars have been found. The number above each is the term that found it.";
        }
        return "A number is the term that found the triplet. A triangle marks an overshoot: the sum holds "
                + Numbers.typeset(input.analysis().at(input.term()).shares()[overshot], 2) + " times triplet "
                + (overshot + 1) + ".";
    }

    /** The style of a bar. Beside pinned runs the colour tells the run, and only the marker tells the state. */
    private static Style style(TripletState state, @Nullable ColourRole ofRun) {
        Style style = StateStyles.of(state);
        return ofRun == null ? style : Style.marks("", ofRun, style.marker());
    }
}
