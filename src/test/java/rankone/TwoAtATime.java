package rankone;

import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.parallel.ResourceLock;

/**
 * Lets two test classes compute at a time, beside the window test that holds the screen. JUnit's own limit does not
 * hold, because it adds a thread for each class that waits for the screen, and the window would then get little of a
 * core.
 */
public final class TwoAtATime implements BeforeAllCallback, AfterAllCallback {
    private static final Semaphore TURNS = new Semaphore(2, true);

    @Override
    public void beforeAll(ExtensionContext context) throws InterruptedException {
        if (needsTurn(context)) {
            TURNS.acquire();
        }
    }

    @Override
    public void afterAll(ExtensionContext context) {
        if (needsTurn(context)) {
            TURNS.release();
        }
    }

    private static boolean needsTurn(ExtensionContext context) {
        return !context.getRequiredTestClass().isAnnotationPresent(ResourceLock.class);
    }
}
