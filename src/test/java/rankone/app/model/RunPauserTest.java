package rankone.app.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import rankone.Threads;

@Timeout(60)
class RunPauserTest {
    private final BlockingQueue<String> holds = new LinkedBlockingQueue<>();

    /** Passes the places of a run of three terms with two sweeps each. */
    private void run(RunPauser pauser) {
        for (int term = 1; term <= 3; term++) {
            String name = "term " + term;
            pauser.pass(RunPauser.Hold.BEFORE_TERM, term, () -> holds.add("before " + name));
            for (int sweep = 1; sweep <= 2; sweep++) {
                String place = name + ", sweep " + sweep;
                pauser.pass(RunPauser.Hold.AFTER_SWEEP, term, () -> holds.add(place));
            }
        }
    }

    @Test
    void aRunThatIsNotPausedIsNeverHeld() {
        run(new RunPauser(RunPauser.Hold.NEVER, 0));
        assertThat(holds).isEmpty();
    }

    @Test
    void eachReleaseLetsTheRunGoOnToTheNextPlaceOfThatKind() throws InterruptedException {
        RunPauser pauser = new RunPauser(RunPauser.Hold.BEFORE_TERM, 2);
        Thread run = Threads.startAndLetWait(() -> run(pauser));
        assertThat(holds.take()).isEqualTo("before term 2");
        pauser.release(RunPauser.Hold.AFTER_SWEEP);
        assertThat(holds.take()).isEqualTo("term 2, sweep 1");
        pauser.release(RunPauser.Hold.NEVER);
        run.join();
        assertThat(holds).isEmpty();
    }

    @Test
    void aReleaseThatComesWhileTheHoldIsBeingShownIsNotLost() {
        RunPauser pauser = new RunPauser(RunPauser.Hold.BEFORE_TERM, 0);
        pauser.pass(RunPauser.Hold.BEFORE_TERM, 1, () -> {
            holds.add("shown");
            pauser.release(RunPauser.Hold.NEVER);
        });
        assertThat(holds).containsExactly("shown");
    }

    @Test
    void aHeldRunCanBeCancelled() {
        CompletableFuture<Throwable> thrown = new CompletableFuture<>();
        Threads.startAndLetWait(() ->
                        thrown.complete(catchThrowable(() -> run(new RunPauser(RunPauser.Hold.AFTER_SWEEP, 0)))))
                .interrupt();
        assertThat(thrown.join()).isInstanceOf(CancellationException.class);
    }
}
