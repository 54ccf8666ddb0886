package rankone.figure;

import java.util.Arrays;
import java.util.stream.Collectors;
import rankone.InputException;
import rankone.experiment.Codec;
import rankone.figure.batch.StudyFigure;
import rankone.figure.batch.SurveyFigure;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.figure.convergence.QualityFigures;
import rankone.figure.seeds.MapFigures;
import rankone.figure.seeds.SeedFigures;
import rankone.figure.seeds.SweepTraceFigure;
import rankone.figure.seeds.TripletFigure;
import rankone.figure.terms.ModeFigures;
import rankone.figure.terms.SolutionFigures;
import rankone.plot.Figure;
import rankone.plot.Plot;
import rankone.plot.PlotBuilder;

/** Every figure. Its name on the command line is its constant in lower case, with hyphens. */
public enum FigureKind {
    ENERGY("Energy"),
    ENERGY_GAP("Energy gap"),
    RESIDUAL("Residual"),
    TRUE_ERROR("True error"),
    TERM_NORMS("Size of each term"),
    SWEEPS("Sweeps for each term"),
    RATES("Error against the proven bounds"),
    OPTIMALITY("How good each step was"),
    SECOND_ORDER("Minimum or saddle"),
    MODE("Mode"),
    MODES("Modes"),
    OVERLAPS("Angles between the terms"),
    FACTORS("Factors"),
    RHS("Right-hand side"),
    SOLUTION("Approximation"),
    EXACT("Exact solution"),
    ERROR("Error"),
    FIELD("Advection field"),
    STORAGE("Numbers stored"),
    TRIPLETS("Singular triplets of G"),
    SEED("The seed along the singular vectors"),
    SEED_CURVE("The seed as a curve"),
    SWEEP_TRACE("Sweep trace"),
    SEED_MAP("Seed map: where the first step ends"),
    MISS_MAP("Miss map: the triplet taken first"),
    SURVEY("Survey of seeds"),
    STUDY("Terms needed");

    private final String title;

    FigureKind(String title) {
        this.title = title;
    }

    public static FigureKind named(String word) {
        return Arrays.stream(values())
                .filter(kind -> kind.word().equals(word))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no figure called " + InputException.quote(word)
                        + ". The figures are "
                        + Arrays.stream(values()).map(FigureKind::word).collect(Collectors.joining(", ")) + "."));
    }

    public String word() {
        return Codec.word(this);
    }

    public String title() {
        return title;
    }

    /** Whether it shows one term, for which the first is a better default than the last. */
    public boolean showsOneTerm() {
        return this == MODE || this == MODES || this == FACTORS || this == SWEEP_TRACE;
    }

    /** The figure, or one that says why there is nothing to show. It may take long, and can be cancelled. */
    public Figure build(FigureInput input) {
        try {
            return draw(input, new PlotBuilder(title));
        } catch (Unavailable e) {
            return Figure.of(Plot.empty(title, String.valueOf(e.getMessage())));
        }
    }

    private Figure draw(FigureInput input, PlotBuilder plot) {
        return switch (this) {
            case ENERGY -> ConvergenceFigures.energy(input, plot);
            case ENERGY_GAP -> ConvergenceFigures.energyGap(input, plot);
            case RESIDUAL -> ConvergenceFigures.residual(input, plot);
            case TRUE_ERROR -> ConvergenceFigures.trueError(input, plot);
            case TERM_NORMS -> ConvergenceFigures.termNorms(input, plot);
            case SWEEPS -> ConvergenceFigures.sweeps(input, plot);
            case STORAGE -> ConvergenceFigures.storage(input, plot);
            case RATES -> QualityFigures.rates(input, plot);
            case OPTIMALITY -> QualityFigures.optimality(input, title);
            case SECOND_ORDER -> QualityFigures.secondOrder(input, title);
            case MODE -> ModeFigures.mode(input);
            case MODES -> ModeFigures.gallery(input, plot);
            case OVERLAPS -> ModeFigures.overlaps(input, plot);
            case FACTORS -> ModeFigures.factors(input);
            case RHS -> SolutionFigures.rhs(input);
            case SOLUTION -> SolutionFigures.approximation(input);
            case EXACT -> SolutionFigures.exact(input);
            case ERROR -> input.problem().order() > 2 ? TRUE_ERROR.build(input) : SolutionFigures.error(input);
            case FIELD -> SolutionFigures.field(input, plot);
            case TRIPLETS -> TripletFigure.of(input, plot);
            case SEED -> SeedFigures.components(input, plot);
            case SEED_CURVE -> SeedFigures.curve(input, plot);
            case SWEEP_TRACE -> SweepTraceFigure.of(input);
            case SEED_MAP -> MapFigures.seedMap(input, title);
            case MISS_MAP -> MapFigures.missMap(input, title);
            case SURVEY -> SurveyFigure.of(input);
            case STUDY -> StudyFigure.of(input, plot);
        };
    }
}
