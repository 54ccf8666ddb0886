package rankone.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import rankone.Parallel;

/**
 * Runs Error Prone on all the code, and NullAway on the source, on two cores. {@code ./mvnw verify} calls it.
 *
 * <p>Maven's compiler would use one core. This program has the checkers on its own class path, so that all parts share
 * one copy of them, which the JIT compiles once.
 */
public final class Checkers {
    /** Smaller parts share the cores more evenly, but each takes about a second to start. */
    private static final int FILES_IN_A_PART = 160;

    private final String release;
    private final String classPath;
    private final List<BooleanSupplier> parts = new ArrayList<>();

    private Checkers(String release, String classPath) {
        this.release = release;
        this.classPath = classPath;
    }

    /** Takes the release of Java to compile for, and the class path of the compiled tests. */
    public static void main(String[] args) throws IOException {
        Checkers checkers = new Checkers(args[0], args[1]);
        checkers.add("OFF", "src/test/java", "src/tools/java");
        checkers.add("ERROR", "src/main/java");
        System.exit(checkers.allPass() ? 0 : 1);
    }

    /** Adds the files of some folders, with the severity that NullAway has for them. */
    private void add(String nullAway, String... folders) throws IOException {
        List<String> files = new ArrayList<>();
        for (String folder : folders) {
            try (Stream<Path> all = Files.walk(Path.of(folder))) {
                all.map(Path::toString)
                        .filter(name -> name.endsWith(".java"))
                        .sorted()
                        .forEach(files::add);
            }
        }
        for (int from = 0; from < files.size(); from += FILES_IN_A_PART) {
            List<String> part = files.subList(from, Math.min(files.size(), from + FILES_IN_A_PART));
            parts.add(() -> passes(part, nullAway));
        }
    }

    private boolean allPass() {
        AtomicBoolean failed = new AtomicBoolean();
        Parallel.forEach(parts.size(), 2, k -> {
            if (!parts.get(k).getAsBoolean()) {
                failed.set(true);
            }
        });
        return !failed.get();
    }

    private boolean passes(List<String> files, String nullAway) {
        List<String> arguments = new ArrayList<>(List.of("--release", release, "-encoding", "UTF-8"));
        arguments.addAll(List.of("-classpath", classPath, "-processorpath", System.getProperty("java.class.path")));
        arguments.addAll(List.of("-Werror", "-proc:none", "-XDcompilePolicy=simple"));
        // The compiler stops after the checks, and writes no classes.
        arguments.addAll(List.of("--should-stop=ifError=FLOW", "--should-stop=ifNoError=FLOW"));
        // Numerical records carry arrays for speed, and are never compared.
        arguments.add("-Xplugin:ErrorProne -Xep:ArrayRecordComponent:OFF -Xep:NullAway:" + nullAway
                + " -XepOpt:NullAway:AnnotatedPackages=rankone");
        arguments.addAll(files);
        return ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) == 0;
    }
}
