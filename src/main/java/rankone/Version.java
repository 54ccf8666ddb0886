package rankone;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;

/** The program's name and version. */
public final class Version {
    private Version() {}

    public static String text() {
        // The jar has it in its manifest, and the self-contained application in its module.
        return "RankOne Explorer "
                + Optional.ofNullable(Version.class.getPackage().getImplementationVersion())
                        .or(() -> Optional.ofNullable(Version.class.getModule().getDescriptor())
                                .flatMap(ModuleDescriptor::rawVersion))
                        .orElse("(not packaged)");
    }
}
