package rankone.family.polymer;

import java.util.Optional;
import rankone.experiment.Result;
import rankone.experiment.offer.Offer;
import rankone.figure.FamilyFigures;

/** What the offers of the two Fokker–Planck problems share. */
abstract class PolymerOffer implements Offer, FamilyFigures {
    @Override
    public Optional<String> invitation(Result result) {
        return Optional.of(
                "The sum of the terms gives the density, and from it the stress. Draw over the seed, or move the slider under the plots.");
    }

    @Override
    public boolean isApplication() {
        return true;
    }
}
