package rankone.figure.algorithm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.Numbers;
import rankone.analysis.Analysis;
import rankone.experiment.Change;
import rankone.experiment.Settings;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.Heatmaps;
import rankone.linalg.Matrix;
import rankone.plot.ColourRole;
import rankone.plot.ColourScale;
import rankone.plot.Figure;
import rankone.plot.Gallery;
import rankone.plot.Handle;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.plot.Spot;
import rankone.problem.Product;

/** The figure of Uₙ as a sum of pictures, with the error that it leaves. */
public final class SumFigure {
    public static final FigureKind SUM = new FigureKind("sum", "The sum so far", SumFigure::of)
            .readAs(
                    "The approximation is the sum of the terms, each drawn on its own colour scale. The last picture is what it still lacks, on the scale of G. Click a term to go to it.");

    /** With more terms than this, those in the middle are left out. */
    private static final int SHOWN = 6;

    private SumFigure() {}

    private static Figure of(FigureInput input, PlotBuilder plot) {
        input.requireTerms();
        // A term whose sweeps are being watched has not been added yet.
        boolean finding = input.view().get(ViewSettings.SWEEP) != ViewSettings.LAST
                || !input.view().get(ViewSettings.DRAWN_S).isEmpty();
        int n = finding ? input.oneTerm() - 1 : input.term();
        List<Product> products = input.run().approximation(n);
        List<Integer> shown = IntStream.range(0, products.size())
                .filter(k -> products.size() <= SHOWN || k < SHOWN - 2 || k == products.size() - 1)
                .boxed()
                .toList();
        Heatmaps maps = new Heatmaps(input);
        Matrix sum = maps.sum(products);
        Matrix reference = maps.exact().orElse(null);
        Matrix exact = reference == null ? sum : reference;
        ColourScale colours = ColourScale.of(input.isPicture(Settings.RHS), exact);
        String u = "U" + Numbers.subscript(n);
        List<Gallery.Tile> tiles = new ArrayList<>(List.of(new Gallery.Tile(
                "", maps.solution("", sum, colours), maps.stretch(), n == 0 ? u + " = 0" : u, ColourRole.TEXT, false)));
        Map<Integer, Integer> termOfTile = new HashMap<>();
        for (int k : shown) {
            if (k > 0 && !shown.contains(k - 1)) {
                tiles.add(new Gallery.Tile("+", null, maps.stretch(), "", ColourRole.TEXT, false));
            }
            termOfTile.put(tiles.size(), k + 1);
            tiles.add(new Gallery.Tile(
                    k == 0 ? "=" : "+",
                    maps.small(products.get(k), null),
                    maps.stretch(),
                    "term " + (k + 1),
                    ColourRole.SOFT,
                    false));
        }
        Matrix error = exact.plus(-1, sum);
        if (reference != null) {
            tiles.add(new Gallery.Tile(
                    " ",
                    maps.layer("", error, ColourScale.diverging(-exact.maxAbs(), exact.maxAbs())),
                    maps.stretch(),
                    "error G − " + u,
                    ColourRole.TEXT,
                    false));
        }
        Gallery gallery = new Gallery(tiles, false).recoloured(ColourScale::centred);
        termOfTile.forEach((tile, term) -> plot.add(gallery.spot(tile, List.of(Spot.term(term)))));
        Analysis analysis = input.result().analysis();
        List<String> header = new ArrayList<>(List.of("i", "j", "U"));
        shown.forEach(k -> header.add("term " + (k + 1)));
        if (reference != null) {
            header.add("error");
        }
        Supplier<Stream<List<Object>>> rows = () -> {
            List<Matrix> columns = new ArrayList<>(List.of(sum));
            shown.forEach(k -> columns.add(maps.sum(List.of(products.get(k)))));
            if (reference != null) {
                columns.add(error);
            }
            return Heatmaps.cells(
                    sum,
                    (i, j) -> columns.stream()
                            .<Object>map(column -> column.get(i, j))
                            .toList());
        };
        return plot.title("The sum so far"
                        + (analysis == null
                                ? ""
                                : " leaves an error of "
                                        + Numbers.percent(analysis.at(n).error())))
                .note(n > 1 ? "Each term has its own colour scale." : "")
                .add(gallery)
                .add(gallery.spot(tiles.size() - 1, List.of("error")))
                .add(new Layer.Table(header, rows))
                .handle(new Handle.Click(pointer -> gallery.at(pointer)
                        .map(termOfTile::get)
                        .map(term -> Change.of(ViewSettings.TERM, term)
                                .and(ViewSettings.SWEEP, (double) ViewSettings.LAST))))
                .figure();
    }
}
