package rankone.experiment.offer;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rankone.experiment.Appearance;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.Family;
import rankone.experiment.Imports;
import rankone.experiment.ProblemKind;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.family.Families;

/** How a kind of problem is offered to the user. Its {@link Family} says what it is. Nothing here changes a result. */
public interface Offer {
    static Offer of(ProblemKind kind) {
        return Families.offer(kind);
    }

    static Offer of(Experiment experiment) {
        return of(experiment.kind());
    }

    /** All the kinds of problem in the order in which they are offered, with the applications last. */
    static List<ProblemKind> inOrder() {
        return Stream.of(ProblemKind.values())
                .sorted(Comparator.comparing(kind -> of(kind).isApplication()))
                .toList();
    }

    /** Whether the problem shows what the method is for, and is not one of the first exercises. */
    default boolean isApplication() {
        return false;
    }

    /**
     * Turns the problem's defaults into the example on which it first opens. That should show what the problem is about,
     * and be green within two seconds.
     */
    Workspace opening(Workspace defaults);

    /** How the window offers a setting. */
    default Appearance appearance(Setting<?> setting, Experiment experiment) {
        return setting.appearance();
    }

    /** What the Overview invites a newcomer to do with a finished run, where that is not to drag the seed. */
    default Optional<String> invitation(Result result) {
        return Optional.empty();
    }

    /** Makes a change in the window, and takes back any setting that contradicts it. */
    default Experiment reconcile(Experiment before, Change change) {
        return before.with(change);
    }

    /** A setting's formula in TeX, as it was understood, if it has one. The experiment must have passed its checks. */
    default Optional<String> typeset(Setting<?> setting, Experiment experiment) {
        return Imports.typeset(setting, experiment);
    }

    /** What can be done with the plots of a page that only this problem allows, in a sentence for the bar above them. */
    default Optional<String> hint(Page page, Result result) {
        return Optional.empty();
    }

    /** The matrices that can be saved besides the sum and its factors. */
    default List<DerivedMatrix> derivedMatrices() {
        return List.of();
    }
}
