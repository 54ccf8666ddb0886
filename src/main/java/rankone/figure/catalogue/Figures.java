package rankone.figure.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rankone.InputException;
import rankone.Limits;
import rankone.Parallel;
import rankone.Spelling;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.batch.Progress;
import rankone.experiment.batch.Study;
import rankone.experiment.batch.Survey;
import rankone.experiment.store.SavedFile;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FamilyFigures;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.algorithm.AlgorithmFigure;
import rankone.figure.algorithm.ProductFigure;
import rankone.figure.algorithm.SumFigure;
import rankone.figure.batch.StudyFigure;
import rankone.figure.batch.SurveyFigure;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.figure.convergence.OutputFigure;
import rankone.figure.convergence.QualityFigures;
import rankone.figure.seeds.LandscapeFigure;
import rankone.figure.seeds.MapFigures;
import rankone.figure.seeds.SeedFigures;
import rankone.figure.seeds.SeedTableFigure;
import rankone.figure.seeds.SweepTraceFigure;
import rankone.figure.seeds.TripletFigure;
import rankone.figure.terms.FactorCurvesFigure;
import rankone.figure.terms.ModeFigures;
import rankone.figure.terms.SolutionFigures;
import rankone.io.picture.SavedInPicture;

/** The list of all figures: those that any problem may have, and then those of the families. */
public final class Figures {
    private static final List<FigureKind> COMMON = List.of(
            ConvergenceFigures.ENERGY,
            ConvergenceFigures.ENERGY_GAP,
            ConvergenceFigures.RESIDUAL,
            ConvergenceFigures.TRUE_ERROR,
            ConvergenceFigures.TERM_NORMS,
            ConvergenceFigures.SWEEPS,
            ConvergenceFigures.STORAGE,
            QualityFigures.RATES,
            QualityFigures.OPTIMALITY,
            QualityFigures.SECOND_ORDER,
            ModeFigures.MODE,
            ModeFigures.MODES,
            ModeFigures.OVERLAPS,
            ModeFigures.FACTORS,
            FactorCurvesFigure.FACTOR_CURVES,
            SolutionFigures.RHS,
            SolutionFigures.SOLUTION,
            SolutionFigures.EXACT,
            SolutionFigures.ERROR,
            TripletFigure.TRIPLETS,
            SeedFigures.SEED,
            SeedFigures.SEED_CURVE,
            SweepTraceFigure.SWEEP_TRACE,
            MapFigures.SEED_MAP,
            MapFigures.MISS_MAP,
            SurveyFigure.SURVEY,
            StudyFigure.STUDY,
            AlgorithmFigure.ALGORITHM,
            SumFigure.SUM,
            ProductFigure.PRODUCT,
            LandscapeFigure.LANDSCAPE,
            SeedTableFigure.SEED_TABLE,
            OutputFigure.OUTPUTS);

    public static final List<FigureKind> ALL = Stream.concat(
                    COMMON.stream(),
                    Arrays.stream(ProblemKind.values()).flatMap(kind -> FamilyFigures.of(kind).figures().stream()))
            .distinct()
            .toList();

    private Figures() {}

    public static Optional<FigureKind> find(String word) {
        return ALL.stream().filter(kind -> kind.word().equals(word)).findFirst();
    }

    /** The figure of this name; an unknown name is refused. */
    public static FigureKind named(String word) {
        return find(word)
                .orElseThrow(() -> new InputException("There is no figure called " + InputException.quote(word) + "."
                        + Spelling.hint(word, ALL.stream().map(FigureKind::word).toList()) + " The figures are "
                        + ALL.stream().map(FigureKind::word).collect(Collectors.joining(", ")) + "."));
    }

    /** The input with the survey or the study that a figure needs, which is run now if it is missing. */
    public static FigureInput prepare(FigureKind kind, FigureInput input, Progress progress) {
        Experiment experiment = input.result().experiment();
        View view = input.view();
        if (kind.equals(SurveyFigure.SURVEY) && input.survey() == null) {
            return input.with(
                    Survey.run(experiment, view.get(ViewSettings.SEEDS), true, Parallel.cores(), progress),
                    input.study());
        }
        if (kind.equals(StudyFigure.STUDY) && input.study() == null) {
            return input.with(
                    input.survey(),
                    Study.run(
                            experiment,
                            view.get(ViewSettings.VARY),
                            view.get(ViewSettings.REPEATS),
                            Parallel.cores(),
                            progress));
        }
        return input;
    }

    /**
     * Opens a saved file. An exported figure that names no term showed the last one, so a figure about one term is
     * opened on the last and not on the first.
     */
    public static Workspace open(SavedFile file) {
        Workspace saved = file.open();
        boolean last = saved.view().get(ViewSettings.TERM) == ViewSettings.LAST
                && find(saved.view().get(ViewSettings.FIGURE))
                        .filter(FigureKind::showsOneTerm)
                        .isPresent();
        return last && SavedInPicture.kind(file.file()).isPresent()
                ? saved.with(Change.of(ViewSettings.TERM, Limits.TERMS))
                : saved;
    }
}
