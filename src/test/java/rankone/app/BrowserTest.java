package rankone.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rankone.Host;
import rankone.InputException;

/** No test opens a page. They only look at the command that would. */
class BrowserTest {
    @ParameterizedTest
    @EnumSource(Host.class)
    void onlyAPageOnTheWebIsHandedToTheSystem(Host host) {
        assertThat(Browser.command(host, URI.create("https://example.org/a?b=1&c=2")))
                .endsWith("https://example.org/a?b=1&c=2");
        assertThatThrownBy(() -> Browser.command(host, URI.create("file:///notes.txt")))
                .isInstanceOf(InputException.class);
    }
}
