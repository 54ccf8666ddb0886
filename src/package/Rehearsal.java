package rankone.cli;

import java.io.PrintWriter;
import java.io.Writer;
import rankone.tools.LaunchProbe;

/**
 * Runs a command, and then opens the window until its first plot, so that Java can record what a launch needs. It is
 * linked into the application, because a cache that was recorded with a class path is refused without that path.
 */
final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) {
        String[] command = {"run", "--problem", "pde", "--json"};
        int code = Main.execute(command, new PrintWriter(Writer.nullWriter()), new PrintWriter(System.err, true));
        if (code != 0) {
            System.exit(code);
        }
        LaunchProbe.main(new String[] {"0"});
    }
}
