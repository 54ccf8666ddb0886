package rankone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LazyTest {
    private final AtomicInteger calls = new AtomicInteger();

    @Test
    void nothingIsComputedUntilItIsAskedForAndThenOnlyOnce() {
        Lazy<Integer> value = new Lazy<>(calls::incrementAndGet);
        assertThat(value.isReady()).isFalse();
        assertThat(List.of(value.get(), value.get())).containsOnly(1);
        assertThat(value.isReady()).isTrue();
    }

    @Test
    void aComputationThatFailsIsTriedAgain() {
        Lazy<Integer> value = new Lazy<>(() -> 6 / calls.getAndIncrement());
        assertThatThrownBy(value::get).isInstanceOf(ArithmeticException.class);
        assertThat(value.get()).isEqualTo(6);
    }

    @Test
    void aSecondThreadWaitsForTheValueOfTheFirst() {
        CompletableFuture<Integer> slow = new CompletableFuture<>();
        Lazy<Integer> value = new Lazy<>(() -> calls.incrementAndGet() * slow.join());
        CompletableFuture<Integer> second = new CompletableFuture<>();
        Threads.startAndLetWait(value::get);
        Threads.startAndLetWait(() -> second.complete(value.get()));
        slow.complete(7);
        assertThat(second.join()).isEqualTo(7);
        assertThat(calls).hasValue(1);
    }

    @Test
    void aThreadThatWaitsCanBeCancelledWithoutHarmToTheValue() {
        CompletableFuture<Integer> slow = new CompletableFuture<>();
        Lazy<Integer> value = new Lazy<>(slow::join);
        CompletableFuture<Throwable> thrown = new CompletableFuture<>();
        Threads.startAndLetWait(value::get);
        Threads.startAndLetWait(() -> thrown.complete(catchThrowable(value::get)))
                .interrupt();
        assertThat(thrown.join()).isInstanceOf(CancellationException.class);
        slow.complete(7);
        assertThat(value.get()).isEqualTo(7);
    }
}
