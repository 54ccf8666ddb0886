package rankone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class MemoTest {
    private final Memo memo = new Memo(2);
    private final List<String> computed = new CopyOnWriteArrayList<>();

    private String ask(String key) {
        return memo.get(key, String.class, () -> {
            computed.add(key);
            return key;
        });
    }

    @Test
    void theKeyThatWasAskedForLongestAgoIsForgottenFirst() {
        Stream.of("a", "b", "a", "c", "a", "b").forEach(this::ask);
        assertThat(computed).containsExactly("a", "b", "c", "b");
    }

    @Test
    void threadsThatAskForOneKeyShareTheWork() {
        CompletableFuture<String> slow = new CompletableFuture<>();
        CompletableFuture<String> second = new CompletableFuture<>();
        Threads.startAndLetWait(() -> memo.get("a", String.class, slow::join));
        Threads.startAndLetWait(() -> second.complete(ask("a")));
        slow.complete("the first thread's");
        assertThat(second.join()).isEqualTo("the first thread's");
    }

    @Test
    void slowWorkOnOneKeyHoldsUpNoOther() {
        CompletableFuture<String> slow = new CompletableFuture<>();
        Threads.startAndLetWait(() -> memo.get("a", String.class, slow::join));
        assertThat(ask("b")).isEqualTo("b");
        slow.complete("");
    }
}
