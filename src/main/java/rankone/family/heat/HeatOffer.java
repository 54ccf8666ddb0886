package rankone.family.heat;

import rankone.experiment.offer.Offer;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.figure.FamilyFigures;

/** How the heat problem is offered, and its own figures and pages. */
public final class HeatOffer implements Offer, FamilyFigures {
    @Override
    public Workspace opening(Workspace defaults) {
        return defaults.with(Page.SOLUTION.showing("solution"));
    }
}
