package rankone.experiment;

/** Whether the exact solution is computed. */
public enum ReferenceMode {
    /** It is computed unless, judged by the size, that would take more than about ten seconds. */
    AUTO,
    ON,
    OFF
}
