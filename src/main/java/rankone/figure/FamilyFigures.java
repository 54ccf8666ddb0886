package rankone.figure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.view.Page;
import rankone.family.Families;
import rankone.plot.PlotBuilder;

/** The figures and pictures that a kind of problem adds to those that every problem has. */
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

    /** The pages on which this family shows other figures than the usual ones, with those figures. */
    default Map<Page, List<FigureKind>> pages(Experiment experiment) {
        return Map.of();
    }

    default Optional<CustomDrawing> customDrawing(FigureInput input) {
        return Optional.empty();
    }

    default void annotate(FigureInput input, Picture picture, PlotBuilder plot) {}

    static FamilyFigures of(ProblemKind kind) {
        return Families.figures(kind);
    }
}
