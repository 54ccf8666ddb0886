package rankone.family;

import rankone.experiment.Family;
import rankone.experiment.ProblemKind;
import rankone.experiment.offer.Offer;
import rankone.family.blocks.BlocksFamily;
import rankone.family.blocks.BlocksOffer;
import rankone.family.heat.HeatFamily;
import rankone.family.heat.HeatOffer;
import rankone.family.matrix.MatrixFamily;
import rankone.family.matrix.MatrixOffer;
import rankone.family.matrix.SvdFamily;
import rankone.family.matrix.SvdOffer;
import rankone.family.pde.PdeFamily;
import rankone.family.pde.PdeOffer;
import rankone.family.polymer.ChainFamily;
import rankone.family.polymer.ChainOffer;
import rankone.family.polymer.DumbbellFamily;
import rankone.family.polymer.DumbbellOffer;
import rankone.figure.FamilyFigures;

/**
 * Gives the classes of each kind of problem. This is the only class that names them. They use nearly all the packages
 * that ask for them here, so this class is the one exception to the order of the packages.
 */
public final class Families {
    private Families() {}

    public static Family family(ProblemKind kind) {
        return parts(kind).family;
    }

    public static Offer offer(ProblemKind kind) {
        return parts(kind).offer;
    }

    public static FamilyFigures figures(ProblemKind kind) {
        return parts(kind).figures;
    }

    /** None of these has any state, so they are made when they are asked for, and there is nothing to initialise. */
    private static Parts parts(ProblemKind kind) {
        return switch (kind) {
            case MATRIX -> Parts.of(new MatrixFamily(), new MatrixOffer());
            case SVD -> Parts.of(new SvdFamily(), new SvdOffer());
            case PDE -> Parts.of(new PdeFamily(), new PdeOffer());
            case HEAT -> Parts.of(new HeatFamily(), new HeatOffer());
            case BLOCKS -> Parts.of(new BlocksFamily(), new BlocksOffer());
            case DUMBBELL -> Parts.of(new DumbbellFamily(), new DumbbellOffer());
            case CHAIN -> Parts.of(new ChainFamily(), new ChainOffer());
        };
    }

    private record Parts(Family family, Offer offer, FamilyFigures figures) {
        static <O extends Offer & FamilyFigures> Parts of(Family family, O offer) {
            return new Parts(family, offer, offer);
        }
    }
}
