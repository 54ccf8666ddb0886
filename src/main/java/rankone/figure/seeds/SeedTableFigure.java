package rankone.figure.seeds;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import rankone.Numbers;
import rankone.analysis.TripletState;
import rankone.experiment.Change;
import rankone.experiment.Codec;
import rankone.experiment.Settings;
import rankone.experiment.batch.SeedTable;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.StateStyles;
import rankone.figure.Unavailable;
import rankone.plot.Axis;
import rankone.plot.Figure;
import rankone.plot.Grips;
import rankone.plot.Handle;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Spot;
import rankone.plot.StateTable;
import rankone.plot.Style;

/**
 * The table with a row for each seed and a column for each triplet, which shows how the seed decides what is missed.
 */
public final class SeedTableFigure {
    public static final FigureKind SEED_TABLE = new FigureKind(
                    "seed-table", "Which term found each triplet, seed by seed", SeedTableFigure::of)
            .needing(FigureInput::requireTriplets)
            .needing(FigureInput::requireSeed)
            .ofWholeRuns()
            .readAs(
                    "Each row is a whole run from another seed, and each column a triplet. The number is the term that found it. An orange one came late, and one with a cross was missed. Beside each row is its energy, with that of this run in grey. Click a row to load it.");

    private static final int COLUMNS = 12;

    private SeedTableFigure() {}

    private static Figure of(FigureInput input, PlotBuilder blank) {
        input.triplets(1);

        if (input.run().stop() == null) {
            throw new Unavailable("The other seeds are tried when this run has ended.");
        }
        return draw(
                input,
                blank.fresh(),
                SeedTable.of(
                        input.result(), input.pins(), rows -> input.drafts().accept(draw(input, blank.fresh(), rows))));
    }

    private static Figure draw(FigureInput input, PlotBuilder plot, List<SeedTable.Row> rows) {
        int count = rows.get(0).states().size();
        int shown = Math.min(COLUMNS, count);
        boolean energy = input.hasEnergyValues();
        double least = energy ? input.analysis().referenceEnergy() : Double.NaN;

        Axis axis = Axis.fit(
                "",
                energy ? Axis.Scale.LINEAR : Axis.Scale.LOG,
                DoubleStream.concat(
                        DoubleStream.of(least),
                        rows.stream().flatMapToDouble(row -> Arrays.stream(row.curve(energy)))));
        StateTable table = new StateTable(
                "seed",
                IntStream.rangeClosed(1, shown)
                        .mapToObj(k -> "σ" + Numbers.subscript(k))
                        .toList(),
                rows.stream()
                        .map(row -> new StateTable.Row(
                                row.label(),
                                row.equals(rows.get(0)),
                                IntStream.range(0, shown)
                                        .mapToObj(k -> cell(row, k))
                                        .toList(),
                                row.curve(energy)))
                        .toList(),
                energy ? "energy, term by term" : "residual, term by term",
                axis,
                least,
                StateStyles.inLegend(rows.stream()
                                .flatMap(row -> row.states().stream().limit(shown)))
                        .map(SeedTableFigure::key)
                        .toList());
        for (int k = 0; k < rows.size(); k++) {
            int row = k;
            plot.add(new Spot(
                    List.of("seed " + rows.get(k).label()), (drawn, width, height) -> table.row(row, width, height)));
        }
        boolean same =
                rows.stream().allMatch(row -> row.states().equals(rows.get(0).states()));
        return plot.note(same && rows.size() > 1 ? "Here every seed ends with the same triplets." : "")
                .note(
                        "The seed “ones” has the entries 1, …, 1. Its components along the vₖ need not be 1, and some may be 0. “Blind to k” is this run's seed with component k set to 0, and “normal” is random.")
                .note(shown < count ? "The columns are the first " + shown + " of " + count + " triplets." : "")
                .add(table)
                .add(new Layer.Table(
                        List.of("seed", "k", "state", "term"),
                        () -> rows.stream()
                                .flatMap(row -> IntStream.range(0, count)
                                        .mapToObj(k -> List.of(
                                                row.label(),
                                                k + 1,
                                                Codec.word(row.states().get(k)),
                                                row.terms()[k] == 0 ? "" : row.terms()[k])))))
                .handle(new Handle.Click(pointer -> IntStream.range(0, rows.size())
                        .filter(k -> pointer.isIn(table.row(k, pointer.width(), pointer.height())))
                        .mapToObj(k -> load(rows.get(k)))
                        .findFirst()))
                .add(new Grips(
                        Grips.Kind.CHOICES,
                        rows.size(),
                        k -> Grips.choice(
                                "The row “" + rows.get(k).label() + "”.",
                                (drawn, width, height) -> table.row(k, width, height),
                                load(rows.get(k)))))
                .figure();
    }

    private static Change load(SeedTable.Row row) {
        return row.experiment().asChange(setting -> !Settings.OF_PROBLEM.contains(setting));
    }

    private static StateTable.Cell cell(SeedTable.Row row, int k) {
        return new StateTable.Cell(
                row.terms()[k] == 0 ? "" : String.valueOf(row.terms()[k]),
                StateStyles.of(row.states().get(k)));
    }

    /** The legend's entry for a state. A cell with a number shows its state by its colour alone. */
    private static Style key(TripletState state) {
        Style style = StateStyles.of(state);
        return state == TripletState.FOUND || state == TripletState.LATE
                ? Style.line(style.label(), style.role(), Style.Line.FILLED)
                : style;
    }
}
