package rankone.family.polymer;

import java.util.Optional;
import rankone.experiment.offer.Offer;
import rankone.figure.FamilyFigures;
import rankone.greedy.Run;

/** What the offers of the two Fokker–Planck problems share. */
abstract class PolymerOffer implements Offer, FamilyFigures {
    @Override
    public Optional<String> invitation(Run run) {
        return Optional.of(
                "The sum of the terms gives the density, and from it the stress. Draw over the seed, or move the slider under the plots.");
    }
}
