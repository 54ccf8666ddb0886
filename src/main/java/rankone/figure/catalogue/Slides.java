package rankone.figure.catalogue;

import java.util.ArrayList;
import java.util.List;
import rankone.figure.FigureKind;
import rankone.figure.algorithm.AlgorithmFigure;
import rankone.figure.algorithm.SumFigure;
import rankone.figure.seeds.SeedFigures;
import rankone.figure.seeds.SweepTraceFigure;
import rankone.figure.seeds.TripletFigure;
import rankone.figure.terms.ModeFigures;

/** Shares out the figures of a page among slides, each of which has one or two. */
public final class Slides {
    /** The figures that hold several plots, or a table, and so need the whole slide. */
    private static final List<FigureKind> WIDE = List.of(
            AlgorithmFigure.ALGORITHM,
            SumFigure.SUM,
            ModeFigures.MODE,
            ModeFigures.FACTORS,
            SweepTraceFigure.SWEEP_TRACE);

    private static final List<FigureKind> SEEDS =
            List.of(TripletFigure.TRIPLETS, SeedFigures.SEED, SeedFigures.SEED_CURVE);

    private Slides() {}

    public static List<List<FigureKind>> of(List<FigureKind> page) {
        List<FigureKind> left = new ArrayList<>(page);
        // The seed goes beside the triplets, which show what a drag on it does.
        List<FigureKind> seeds = page.stream().filter(SEEDS::contains).toList();
        List<List<FigureKind>> slides = new ArrayList<>();
        while (!left.isEmpty()) {
            FigureKind first = left.get(0);
            List<FigureKind> slide = WIDE.contains(first)
                    ? List.of(first)
                    : left.stream()
                            .filter(kind -> !WIDE.contains(kind)
                                    && (seeds.size() < 2 || seeds.contains(kind) == seeds.contains(first)))
                            .limit(2)
                            .toList();
            slides.add(slide);
            left.removeAll(slide);
        }
        return slides;
    }

    public static boolean isWide(FigureKind kind) {
        return WIDE.contains(kind);
    }

    /** The slide for this figure of the page. A seed without the triplets is no company for it, so the figure before it takes that place. */
    public static List<FigureKind> with(FigureKind kind, List<FigureKind> page) {
        List<FigureKind> slide = of(page).stream()
                .filter(each -> each.contains(kind))
                .findFirst()
                .orElse(List.of(kind));
        int place = page.indexOf(kind);
        boolean besideLoneSeed = !SEEDS.contains(kind)
                && slide.stream().anyMatch(SEEDS::contains)
                && place > 0
                && !isWide(page.get(place - 1));
        return besideLoneSeed ? page.subList(place - 1, place + 1) : slide;
    }
}
