package rankone.app.state;

import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.Wording;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.figure.catalogue.Figures;
import rankone.figure.catalogue.Pages;
import rankone.figure.convergence.ConvergenceFigures;

/** Finds what a lecturer has changed since the start of a lesson, which is what a "try this" will change. */
public final class LessonChange {
    private LessonChange() {}

    /** The change that takes one workspace to the other's settings and view. */
    public static Change of(Workspace start, Workspace now) {
        Experiment wanted = now.experiment();
        Change change =
                wanted.kind() == start.experiment().kind() ? Change.NONE : Change.of(Settings.PROBLEM, wanted.kind());
        // A change can bring other settings into use, whose old values then show in the second round.
        for (int round = 0; round < 2; round++) {
            Experiment reached = start.experiment().with(change);
            change = change.and(wanted.asChange(setting -> setting.matters(wanted)
                    && !(wanted.get(setting).equals(reached.get(setting))
                            && wanted.embedded(setting).equals(reached.embedded(setting)))));
        }
        // A click or a drag puts a plot in focus. That is no change unless it shows another page.
        boolean samePlots =
                page(start.view()) == page(now.view()) && !now.view().get(ViewSettings.ENLARGED);
        for (Setting<?> setting : ViewSettings.ALL) {
            boolean isFocus = setting.equals(ViewSettings.FIGURE) || setting.equals(ViewSettings.PAGE);
            if (!start.view().get(setting).equals(now.view().get(setting)) && !(isFocus && samePlots)) {
                change = change.and(Change.typed(setting, now.view().text(setting)));
            }
        }
        return change;
    }

    private static Page page(View view) {
        return Pages.of(view, Figures.find(view.get(ViewSettings.FIGURE)).orElse(ConvergenceFigures.ENERGY));
    }

    /** A change in a few words, given the workspace to which it leads. */
    public static String describe(Workspace after, Change change) {
        String settings = Wording.describe(
                after.experiment(), Settings.ALL.stream().filter(change::sets).toList());
        return ViewSettings.ALL.stream().noneMatch(change::sets)
                ? settings
                : (settings.isEmpty() ? "" : settings + ", with ") + "another view";
    }
}
