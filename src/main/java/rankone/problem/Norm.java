package rankone.problem;

/** How a residual is measured. */
public enum Norm {
    FROBENIUS,
    SPECTRAL,
    /** H⁻¹ for finite elements; for a symmetric matrix problem, the dual of the energy norm. */
    DUAL
}
