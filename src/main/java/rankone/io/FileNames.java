package rankone.io;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import rankone.Host;
import rankone.InputException;

/**
 * Turns names into paths, and explains why Java cannot use a name. Under a locale such as LC_ALL=C, Java loses every
 * letter beyond ASCII in the names that the system gives it.
 */
public final class FileNames {
    private static final String ENCODING = System.getProperty("sun.jnu.encoding", "UTF-8");

    private FileNames() {}

    /** Whether Java has lost letters of a text that the system gave it, such as an argument. */
    public static boolean hasLostLetters(String text) {
        return !ENCODING.equals("UTF-8") && text.indexOf('\uFFFD') >= 0;
    }

    /** The sentences that name the cause and the cure. {@code what} is the subject of the first. */
    public static String localeAdvice(String what) {
        return what
                + " has letters that Java cannot use in this locale, which is not UTF-8. Start the program in one that is, for example with LC_ALL=C.UTF-8 before the command.";
    }

    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            boolean ofLocale = Host.current() != Host.WINDOWS
                    && !Charset.forName(ENCODING).newEncoder().canEncode(name);
            throw new InputException(
                    ofLocale
                            ? localeAdvice("The name " + InputException.quote(name))
                            : InputException.quote(name) + " is not a file name that this system accepts.",
                    e);
        }
    }
}
