package rankone.cli;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import rankone.InputException;
import rankone.app.Launcher;
import rankone.experiment.Settings;
import rankone.io.FileNames;

/** The entry point. It does not extend JavaFX's {@code Application}, so that it can be started from a single jar. */
public final class Main {
    private static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] args) {
        int code = execute(args, Terminal.writer(System.out), Terminal.writer(System.err));
        // After any other code than 0, javafx:run would bury the refusal under two stack traces of its own.
        System.exit(code == BAD_INPUT && Boolean.getBoolean("rankone.startedByMaven") ? 0 : code);
    }

    /** Runs a command line, and returns its exit code. */
    static int execute(String[] args, PrintWriter out, PrintWriter err) {
        // Java2D draws exports into memory, and must not look for a display.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        try {
            // The window is the common case, and should not wait for the parser to load.
            if (args.length == 0) {
                Launcher.launch(null);
                return 0;
            }
            for (String argument : args) {
                if (FileNames.hasLostLetters(argument)) {
                    throw new InputException(FileNames.localeAdvice("The argument " + InputException.quote(argument)));
                }
            }
            return parser(args[0]).setOut(out).setErr(err).execute(args);
        } catch (InputException e) {
            return refuse(err, e.reason());
        } catch (UnsupportedClassVersionError e) {
            return refuse(
                    err,
                    "This jar's JavaFX needs Java 23 or newer, and this is Java "
                            + Runtime.version().feature() + ". Use a newer Java, or build it again with this JDK.");
        } catch (OutOfMemoryError e) {
            return refuse(err, InputException.outOfMemory(e).reason());
        } finally {
            out.flush();
        }
    }

    private static CommandLine parser(String first) {
        CommandLine parser = new CommandLine(new RootCommand());
        // Each has some forty flags, and reading them all would take longer than a small run.
        List<String> names = List.of("open", "run", "plot", "survey", "study", "lessons", "check");
        for (String name : names.contains(first) ? List.of(first) : names) {
            Object command = switch (name) {
                case "open" -> new OpenCommand();
                case "run" -> new RunCommand();
                case "plot" -> new PlotCommand();
                case "survey" -> new SurveyCommand();
                case "study" -> new StudyCommand();
                case "check" -> new CheckCommand();
                default -> new LessonsCommand();
            };
            parser.addSubcommand(new CommandLine(command));
        }
        return parser.setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                // Or -B -diag(1,2) would be read as the flag -d.
                .setAllowOptionsAsOptionParameters(true)
                .setUsageHelpWidth(100)
                // On Windows, picocli takes TERM=xterm for a terminal even when the output goes to a file.
                .setColorScheme(Help.defaultColorScheme(Terminal.isAttached() ? Help.Ansi.AUTO : Help.Ansi.OFF))
                .setParameterExceptionHandler((e, args) -> refuse(
                        e.getCommandLine().getErr(),
                        e.getMessage() + ". See "
                                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help."))
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (e instanceof InputException refusal) {
                        return refuse(
                                command.getErr(),
                                (refusal.setting() == null ? "" : flags(refusal.setting()) + ": ") + refusal.reason());
                    }
                    throw e;
                });
    }

    private static String flags(String name) {
        return Settings.ALL.stream()
                .filter(setting -> setting.name().equals(name))
                .map(setting -> String.join(", ", setting.flags()))
                .findFirst()
                .orElse("--" + name);
    }

    private static int refuse(PrintWriter err, String message) {
        err.println("rankone: " + message);
        if (FileNames.hasLostLetters(System.getProperty("user.dir"))) {
            err.println("No file in the working folder can be used. " + FileNames.localeAdvice("Its name"));
        }
        return BAD_INPUT;
    }
}
