package rankone.experiment;

import rankone.family.blocks.BlocksFamily;
import rankone.family.matrix.MatrixFamily;
import rankone.family.matrix.SvdFamily;
import rankone.family.pde.PdeFamily;
import rankone.family.polymer.ChainFamily;
import rankone.family.polymer.DumbbellFamily;

/**
 * The six kinds of problem, each with the {@link Family} that builds it. This is the only class that names the
 * families. They lie in packages above this one, so it is the one exception to the order of the packages.
 */
public enum ProblemKind {
    /** B G + G Cᵀ = F (section 4.3). */
    MATRIX(new MatrixFamily()),
    /** G = F (section 4.1). */
    SVD(new SvdFamily()),
    /** a·∇g − Δg = f on the unit cube, with P1 elements (section 2). */
    PDE(new PdeFamily()),
    /** Heat conduction through blocks, for all their conductivities at once. */
    BLOCKS(new BlocksFamily()),
    /** The Fokker–Planck equation of one FENE spring in a plane. */
    DUMBBELL(new DumbbellFamily()),
    /** The Fokker–Planck equation of a chain of springs on a line. */
    CHAIN(new ChainFamily());

    @SuppressWarnings("ImmutableEnumChecker") // A family has no state.
    private final Family family;

    ProblemKind(Family family) {
        this.family = family;
    }

    public Family family() {
        return family;
    }
}
