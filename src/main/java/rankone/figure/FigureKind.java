package rankone.figure;

import java.util.Arrays;
import java.util.stream.Collectors;
import rankone.InputException;
import rankone.experiment.Codec;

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
    public Figure build(Subject subject) {
        try {
            return draw(subject, new PlotBuilder(title));
        } catch (Unavailable e) {
            return Figure.of(Plot.empty(title, String.valueOf(e.getMessage())));
        }
    }

    private Figure draw(Subject subject, PlotBuilder plot) {
        return switch (this) {
            case ENERGY -> ConvergenceFigures.energy(subject, plot);
            case ENERGY_GAP -> ConvergenceFigures.energyGap(subject, plot);
            case RESIDUAL -> ConvergenceFigures.residual(subject, plot);
            case TRUE_ERROR -> ConvergenceFigures.trueError(subject, plot);
            case TERM_NORMS -> ConvergenceFigures.termNorms(subject, plot);
            case SWEEPS -> ConvergenceFigures.sweeps(subject, plot);
            case STORAGE -> ConvergenceFigures.storage(subject, plot);
            case RATES -> QualityFigures.rates(subject, plot);
            case OPTIMALITY -> QualityFigures.optimality(subject, title);
            case SECOND_ORDER -> QualityFigures.secondOrder(subject, title);
            case MODE -> ModeFigures.mode(subject);
            case MODES -> ModeFigures.gallery(subject, plot);
            case OVERLAPS -> ModeFigures.overlaps(subject, plot);
            case FACTORS -> ModeFigures.factors(subject);
            case RHS -> SolutionFigures.rhs(subject);
            case SOLUTION -> SolutionFigures.approximation(subject);
            case EXACT -> SolutionFigures.exact(subject);
            case ERROR -> subject.problem().order() > 2 ? TRUE_ERROR.build(subject) : SolutionFigures.error(subject);
            case FIELD -> SolutionFigures.field(subject, plot);
            case TRIPLETS -> TripletFigure.of(subject, plot);
            case SEED -> SeedFigures.components(subject, plot);
            case SEED_CURVE -> SeedFigures.curve(subject, plot);
            case SWEEP_TRACE -> SweepTraceFigure.of(subject);
            case SEED_MAP -> MapFigures.seedMap(subject, title);
            case MISS_MAP -> MapFigures.missMap(subject, title);
            case SURVEY -> SurveyFigure.of(subject);
            case STUDY -> StudyFigure.of(subject, plot);
        };
    }
}
