package rankone.family;

import rankone.experiment.Family;
import rankone.experiment.ProblemKind;
import rankone.family.blocks.BlocksFamily;
import rankone.family.matrix.MatrixFamily;
import rankone.family.matrix.SvdFamily;
import rankone.family.pde.PdeFamily;
import rankone.family.polymer.ChainFamily;
import rankone.family.polymer.DumbbellFamily;

/**
 * Gives the classes of each kind of problem. This is the only class that names them. They use nearly all the packages
 * that ask for them here, so this class is the one exception to the order of the packages.
 */
public final class Families {
    private Families() {}

    public static Family family(ProblemKind kind) {
        return switch (kind) {
            case MATRIX -> new MatrixFamily();
            case SVD -> new SvdFamily();
            case PDE -> new PdeFamily();
            case BLOCKS -> new BlocksFamily();
            case DUMBBELL -> new DumbbellFamily();
            case CHAIN -> new ChainFamily();
        };
    }
}
