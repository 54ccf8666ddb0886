package rankone;

import java.util.Objects;

/** The program's name and version. */
public final class Version {
    private Version() {}

    public static String text() {
        return "RankOne Explorer "
                + Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(not packaged)");
    }
}
