package rankone;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;

/** The program's name and version, and what it runs on. */
public final class Version {
    private Version() {}

    public static String text() {
        return "RankOne Explorer " + built("version");
    }

    /** One line each for Java, JavaFX and the system. It starts no toolkit, so it needs no display. */
    public static List<String> platform() {
        return List.of(
                "Java " + Runtime.version() + ", " + System.getProperty("java.vendor"),
                "JavaFX " + built("javafx"),
                "System: " + System.getProperty("os.name") + " " + System.getProperty("os.version") + ", "
                        + System.getProperty("os.arch"));
    }

    /** A value that the build has written. */
    private static String built(String key) {
        try (InputStream in = Objects.requireNonNull(Version.class.getResourceAsStream("version.properties"))) {
            Properties values = new Properties();
            values.load(in);
            return values.getProperty(key, "unknown");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
