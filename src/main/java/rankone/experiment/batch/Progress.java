package rankone.experiment.batch;

/** Is told how far long work has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (done, total) -> {};

    void report(int done, int total);
}
