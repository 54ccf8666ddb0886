package rankone.cli;

import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import rankone.Version;

/** The program without a command, which opens the window. */
@Command(
        name = "rankone",
        description =
                "Explore the greedy rank-one algorithms of Le Bris, Lelievre and Maday. With no command, the window opens.",
        mixinStandardHelpOptions = true,
        versionProvider = RootCommand.Versions.class,
        footerHeading = "%nExamples:%n",
        footer = {
            "  rankone open --lesson missed-triplet",
            "  rankone run -d 20 -A uniform --strength 2",
            "  rankone plot energy -o energy.png",
            "  rankone run --help"
        })
final class RootCommand {
    static final class Versions implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return Stream.concat(Stream.of(Version.text()), Version.platform().stream())
                    .toArray(String[]::new);
        }
    }
}
