package rankone.experiment.batch;

/** Hears how far long work has come, from any thread. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (done, total) -> {};

    void report(int done, int total);
}
