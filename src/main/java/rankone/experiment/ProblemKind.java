package rankone.experiment;

/** The families of problems. */
public enum ProblemKind {
    /** B G + G Cᵀ = F (section 4.3). */
    MATRIX,
    /** G = F (section 4.1). */
    SVD,
    /** a·∇g − Δg = f on the unit cube, with P1 elements (section 2). */
    PDE
}
