package rankone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The timeout only turns a hang into a failure. */
@Timeout(60)
class ParallelTest {
    @Test
    void eachIndexIsVisitedExactlyOnce() {
        AtomicIntegerArray visits = new AtomicIntegerArray(1000);
        Parallel.forEach(1000, 4, visits::incrementAndGet);
        assertThat(IntStream.range(0, 1000).map(visits::get)).containsOnly(1);
    }

    @Test
    void thePiecesRunAtTheSameTime() {
        Phaser meeting = new Phaser(3);
        Parallel.forEach(3, 3, index -> meeting.arriveAndAwaitAdvance());
        assertThat(meeting.getPhase()).isEqualTo(1);
    }

    @Test
    void aFailureIsThrownAsItIsAndEndsTheWork() {
        InputException refusal = new InputException("No.");
        AtomicInteger begun = new AtomicInteger();
        assertThatThrownBy(() -> Parallel.forEach(1000, 1, index -> {
                    if (begun.incrementAndGet() == 3) {
                        throw refusal;
                    }
                }))
                .isSameAs(refusal);
        assertThat(begun).hasValue(3);
    }

    @Test
    void anErrorIsThrownAsItIs() {
        OutOfMemoryError full = new OutOfMemoryError();
        assertThatThrownBy(() -> Parallel.await(Parallel.start(() -> {
                    throw full;
                })))
                .isSameAs(full);
    }

    @Test
    void interruptingTheCallerInterruptsItsWorkers() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(2);
        CountDownLatch interrupted = new CountDownLatch(2);
        CompletableFuture<Throwable> thrown = new CompletableFuture<>();
        Thread caller = new Thread(() -> thrown.complete(catchThrowable(() -> Parallel.forEach(2, 2, index -> {
            started.countDown();
            assertThatThrownBy(() -> new CountDownLatch(1).await()).isInstanceOf(InterruptedException.class);
            interrupted.countDown();
        }))));
        caller.start();
        started.await();
        caller.interrupt();
        interrupted.await();
        assertThat(thrown.join()).isInstanceOf(CancellationException.class);
    }

    @Test
    void noCoreIsSpareWhileWorkIsGoing() {
        assertThat(Parallel.await(Parallel.start(Parallel::hasSpareCore))).isFalse();
    }

    @Test
    void aWorkerDoesNotKeepTheProgramRunning() {
        assertThat(Parallel.await(Parallel.start(() -> Thread.currentThread().isDaemon())))
                .isTrue();
    }
}
