package rankone.experiment;

/** The families of problems. Each is named and not imported, so that nothing depends on one. */
public enum ProblemKind {
    /** B G + G Cᵀ = F (section 4.3). */
    MATRIX("rankone.family.matrix.MatrixFamily"),
    /** G = F (section 4.1). */
    SVD("rankone.family.matrix.SvdFamily"),
    /** a·∇g − Δg = f on the unit cube, with P1 elements (section 2). */
    PDE("rankone.family.pde.PdeFamily"),
    /** Heat conduction through blocks, for all their conductivities at once. */
    BLOCKS("rankone.family.blocks.BlocksFamily"),
    /** The Fokker–Planck equation of one FENE spring in a plane. */
    DUMBBELL("rankone.family.polymer.DumbbellFamily"),
    /** That of a chain of springs on a line. */
    CHAIN("rankone.family.polymer.ChainFamily");

    @SuppressWarnings("ImmutableEnumChecker") // A family has no state.
    private final Family family;

    ProblemKind(String type) {
        try {
            family = Class.forName(type)
                    .asSubclass(Family.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type + " is no family", e);
        }
    }

    public Family family() {
        return family;
    }
}
