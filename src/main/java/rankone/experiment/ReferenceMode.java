package rankone.experiment;

/** Whether the exact solution is computed. */
public enum ReferenceMode {
    /** Unless, judged by size, it would take more than about ten seconds. */
    AUTO,
    ON,
    OFF
}
