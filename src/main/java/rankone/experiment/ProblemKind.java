package rankone.experiment;

import rankone.family.Families;

/** The kinds of problem. Each has a {@link Family} that builds it. */
public enum ProblemKind {
    /** B G + G Cᵀ = F (section 4.3). */
    MATRIX,
    /** G = F (section 4.1). */
    SVD,
    /** a·∇g − Δg = f on the unit cube, with P1 elements (section 2). */
    PDE,
    /** Heat conduction through blocks, for all their conductivities at once. */
    BLOCKS,
    /** The Fokker–Planck equation of one FENE spring in a plane. */
    DUMBBELL,
    /** The Fokker–Planck equation of a chain of springs on a line. */
    CHAIN,
    /** The heat equation on a rod, for all times at once. */
    HEAT;

    public Family family() {
        return Families.family(this);
    }
}
