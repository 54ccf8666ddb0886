package rankone.app.model;

import rankone.Cancellation;

/** Holds a run between sweeps or between terms, until the user lets it go on. */
final class RunPauser {
    /** Where the run is next held. */
    enum Hold {
        NEVER,
        BEFORE_TERM,
        AFTER_SWEEP
    }

    private volatile Hold hold;
    private final int fromTerm;
    private int releases;

    /** Holds a run at every place of this kind, from term {@code fromTerm} on. */
    RunPauser(Hold hold, int fromTerm) {
        this.hold = hold;
        this.fromTerm = fromTerm;
    }

    /** Lets a held run go on to the next such place. */
    synchronized void release(Hold next) {
        hold = next;
        releases++;
        notifyAll();
    }

    /** Blocks if the run is to be held here, after calling {@code onHold}. */
    void pass(Hold place, int term, Runnable onHold) {
        if (hold != place || term < fromTerm) {
            return;
        }
        int seen;
        synchronized (this) {
            if (hold != place) {
                return;
            }
            seen = releases;
        }
        onHold.run();
        synchronized (this) {
            try {
                while (releases == seen) {
                    wait();
                }
            } catch (InterruptedException e) {
                throw Cancellation.from(e);
            }
        }
    }
}
