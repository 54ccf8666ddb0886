package rankone.cli;

import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Finds out whether the output goes to a terminal, and which characters that can show. */
final class Terminal {
    private Terminal() {}

    /**
     * Makes a writer for a stream. A terminal gets its own encoding. Anything else gets UTF-8, because the messages
     * have Greek letters.
     */
    static PrintWriter writer(PrintStream stream) {
        Charset charset = console()
                .map(Console::charset)
                .filter(named -> !named.equals(StandardCharsets.US_ASCII))
                .orElse(StandardCharsets.UTF_8);
        return writer(stream, charset);
    }

    static PrintWriter writer(OutputStream stream, Charset charset) {
        Writer writer = new OutputStreamWriter(stream, charset);
        return new PrintWriter(
                charset.contains(StandardCharsets.UTF_8) ? writer : new PlainSigns(writer, charset), true);
    }

    /** Whether standard input and output are a terminal. */
    static boolean isAttached() {
        return console().isPresent();
    }

    /** Whether standard error is a terminal. */
    static boolean showsErrors() {
        try {
            // Java only knows whether input and output both are; Linux tells of standard error itself.
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException e) {
            return isAttached();
        }
    }

    private static Optional<Console> console() {
        return Optional.ofNullable(System.console()).filter(console -> {
            try {
                // Java 22 to 24 have a console even when output is redirected.
                return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
            } catch (ReflectiveOperationException e) {
                return true;
            }
        });
    }
}
