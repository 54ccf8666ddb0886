package rankone.figure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import rankone.experiment.Experiment;
import rankone.experiment.Family;
import rankone.plot.PlotBuilder;

/**
 * The figures and pictures that a {@link Family} adds to those that every problem has. A family that has any implements
 * this too.
 */
public interface FamilyFigures {
    /** The pictures that a family may draw on. */
    enum Picture {
        RHS,
        APPROXIMATION,
        EXACT
    }

    /** The figures that only this family has. */
    default List<FigureKind> figures() {
        return List.of();
    }

    /** The figures that show its solution, unless those are F, Uₙ, G and the error. */
    default Optional<List<FigureKind>> solutionPage(Experiment experiment) {
        return Optional.empty();
    }

    /** Its figures for any page, by the page's word, in place of the usual ones. */
    default Map<String, List<FigureKind>> pages() {
        return Map.of();
    }

    default Optional<Portrait> portrait(FigureInput input) {
        return Optional.empty();
    }

    default void annotate(FigureInput input, Picture picture, PlotBuilder plot) {}

    static FamilyFigures of(Family family) {
        return family instanceof FamilyFigures own ? own : new FamilyFigures() {};
    }
}
