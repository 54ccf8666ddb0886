package rankone.app;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.function.Consumer;
import rankone.Host;
import rankone.InputException;
import rankone.lesson.Prose;

/** Opens a page in the system's browser. AWT's Desktop cannot, because the program keeps AWT headless. */
final class Browser {
    private Browser() {}

    /** Opens a page, and tells from any thread if that has failed. */
    static void open(URI address, Consumer<String> failed) {
        String failure = "No browser could be opened for " + address;
        try {
            var unused = new ProcessBuilder(command(Host.current(), address))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .onExit()
                    .thenAccept(ended -> {
                        if (ended.exitValue() != 0) {
                            failed.accept(failure);
                        }
                    });
        } catch (IOException e) {
            failed.accept(failure);
        }
    }

    /** These commands would also start a program or open a file, so they are given only addresses on the web. */
    static List<String> command(Host host, URI address) {
        String page = Prose.webAddress(address.toASCIIString())
                .orElseThrow(() -> new InputException("Only a link that begins with http or https is opened."))
                .toString();
        return switch (host) {
            case WINDOWS -> List.of("rundll32", "url.dll,FileProtocolHandler", page);
            case MAC -> List.of("open", page);
            case LINUX, OTHER -> List.of("xdg-open", page);
        };
    }
}
