package rankone.experiment.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.InputException;
import rankone.Numbers;
import rankone.experiment.Experiment;
import rankone.experiment.PreparedRun;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.Wording;
import rankone.greedy.Run;
import rankone.greedy.StepKind;
import rankone.greedy.Stop;
import rankone.greedy.UpdateKind;
import rankone.io.AtomicFile;
import rankone.linalg.LinearMap;
import rankone.linalg.Matrix;
import rankone.problem.plane.PlaneProblem;

/**
 * Writes a stand-alone NumPy or MATLAB program that repeats a run. The templates are resources; a line that starts with
 * "@word " is kept only if that word holds.
 */
public final class Script {
    private static final int MOST_NUMBERS = 1_000_000;

    /** The longest name, and the reserved words, in MATLAB. */
    private static final int LONGEST_NAME = 63;

    private static final List<String> KEYWORDS = List.of(
            "break case catch classdef continue else elseif end for function global if otherwise parfor persistent return spmd switch try while"
                    .split(" "));

    private final Result result;
    private final Experiment experiment;
    private final PlaneProblem problem;
    private final boolean python;

    private Script(Result result, boolean python) {
        this.result = result;
        this.python = python;
        experiment = result.experiment();
        problem = PlaneProblem.required(result.prepared().problem());
    }

    /** Why there is no script for this run, if there is none. */
    public static Optional<String> objection(PreparedRun prepared) {
        Experiment experiment = prepared.experiment();
        PlaneProblem plane = PlaneProblem.of(prepared.problem()).orElse(null);
        if (plane == null || !plane.isFormed()) {
            return Optional.of(
                    prepared.problem().whereUnformed() + " G is never a matrix, and a script holds it as one.");
        }
        if (plane.operator().isDense()) {
            return Optional.of(
                    "A script is written for matrices and for finite elements on a rectangle or a rod. This problem has others.");
        }
        if (experiment.get(Settings.STEP) != StepKind.FIXED_POINT) {
            return Optional.of("A script has the paper's step, fixed-point, and this run uses "
                    + experiment.text(Settings.STEP) + ".");
        }
        if (!List.of(UpdateKind.PURE, UpdateKind.ORTHOGONAL).contains(experiment.get(Settings.ALGORITHM))) {
            return Optional.of("A script has the paper's pure or orthogonal algorithm, and this run uses "
                    + experiment.text(Settings.ALGORITHM) + ".");
        }
        if (numbers(prepared, plane) > MOST_NUMBERS) {
            return Optional.of("Its data would take over a million numbers. Make d smaller.");
        }
        return Optional.empty();
    }

    /** The numbers in the largest matrix of a script. With finite elements that may be the basis of the longer direction. */
    private static long numbers(PreparedRun prepared, PlaneProblem plane) {
        long longer = Math.max(plane.size(0), plane.size(1));
        return prepared.experiment().family().takesMatrices() ? (long) plane.size(0) * plane.size(1) : longer * longer;
    }

    /** Refuses now what {@link #write} would refuse after the run. */
    public static void check(Path file, PreparedRun prepared) {
        if (!file.toString().matches("(?is).*\\.(py|m)")) {
            throw new InputException(InputException.quote(file.toString()) + " must end in .py or .m.").about("script");
        }
        objection(prepared).ifPresent(reason -> {
            throw new InputException(reason).about("script");
        });
        AtomicFile.check(file);
    }

    /** A warning if MATLAB cannot run a script of this name. It suggests a name that works. */
    public static Optional<String> warning(Path file) {
        String name = String.valueOf(file.getFileName());
        String stem = name.substring(0, Math.max(0, name.length() - 2));
        if (!name.toLowerCase(Locale.ROOT).endsWith(".m")
                || (name.endsWith(".m") && nameFault(stem).isEmpty())) {
            return Optional.empty();
        }
        String plain = stem.replaceAll("\\W", "_");
        String valid = nameFault(plain).isEmpty()
                ? plain
                : "run_" + plain.substring(0, Math.min(plain.length(), LONGEST_NAME - 4));
        return Optional.of("MATLAB cannot run a script called " + InputException.quote(name) + ": "
                + nameFault(stem).orElse("the extension must be a small m") + ". Rename it to " + valid + ".m.");
    }

    private static Optional<String> nameFault(String stem) {
        if (!stem.matches("[A-Za-z]\\w*") || stem.length() > LONGEST_NAME) {
            return Optional.of("the name must start with a letter, and have at most " + LONGEST_NAME
                    + " plain letters, digits and underscores");
        }
        String code = template(false).replaceAll("(?m)^@\\S++|'[^'\\n]*+'(?=[,)])|%.*+|\\$\\w++", "");
        boolean taken = KEYWORDS.contains(stem)
                || Pattern.compile("\\b" + stem + "\\b").matcher(code).find();
        return taken ? Optional.of("the script or the language already uses that word") : Optional.empty();
    }

    public static void write(Path file, Result result) {
        check(file, result.prepared());
        String text =
                new Script(result, file.toString().toLowerCase(Locale.ROOT).endsWith(".py")).text();
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    private String text() {
        Run run = result.run();
        boolean svd = problem.operator().isIdentity();
        int steps = Math.max(1, run.length());
        boolean drawn = !Arrays.equals(run.replay().seed(1), run.replay().seed(2));
        boolean elements = !experiment.family().takesMatrices();
        boolean same = !svd && operator(0).equals(operator(1));
        boolean relative = experiment.get(Settings.RELATIVE) && problem.rhs().norm() > 0;
        Set<String> words = new HashSet<>(List.of(
                elements ? "elements" : "euclidean",
                elements ? "elements" : svd ? "svd" : "matrix",
                drawn ? "drawn" : "fixed",
                relative ? "relative" : "absolute",
                problem.symmetry().isDefinite() ? "definite" : "indefinite",
                experiment.text(Settings.ALGORITHM),
                experiment.text(Settings.STOP),
                experiment.text(Settings.NORM).equals("dual") && svd ? "frobenius" : experiment.text(Settings.NORM)));
        boolean cut =
                run.stop() == null || run.droppedATerm() || !(run.stop().metRule() || run.stop() == Stop.MAX_TERMS);
        words.add(cut ? "cut" : "whole");
        if (run.unsettled() > 0 || !result.blindness().isEmpty()) {
            words.add("delicate");
        }
        Map<String, Supplier<String>> values = new HashMap<>(ofElements());
        values.putAll(Map.of(
                "settings",
                () -> comment(Wording.caption(experiment)),
                "verdict",
                () -> comment(result.verdict().text()),
                "B",
                () -> matrix(operator(0)),
                "C",
                () -> same ? "B" : matrix(operator(1)),
                "F",
                () -> matrix(problem.rhs()),
                "seeds",
                () -> rows(Matrix.ofRows(IntStream.rangeClosed(1, drawn ? steps : 1)
                        .mapToObj(run.replay()::seed)
                        .toArray(double[][]::new))),
                "eps",
                () -> Numbers.exact(experiment.get(Settings.TOLERANCE)),
                "sweepTolerance",
                () -> Numbers.exact(experiment.get(Settings.SWEEP_TOLERANCE)),
                "maxSweeps",
                () -> experiment.text(Settings.MAX_SWEEPS),
                "maxTerms",
                () -> cut ? String.valueOf(run.length()) : experiment.text(Settings.MAX_TERMS)));
        Pattern condition = Pattern.compile("@([a-z,]++) (.*)");
        String kept = template(python)
                .lines()
                .flatMap(line -> {
                    Matcher only = condition.matcher(line);
                    if (!only.matches()) {
                        return Stream.of(line);
                    }
                    return words.containsAll(List.of(only.group(1).split(",")))
                            ? Stream.of(only.group(2))
                            : Stream.empty();
                })
                .collect(Collectors.joining("\n", "", "\n"));
        // In one pass, so that nothing in a user's text is taken for a placeholder.
        return Pattern.compile("\\$(\\w++)")
                .matcher(kept)
                .replaceAll(found -> Matcher.quoteReplacement(
                        Objects.requireNonNull(values.get(found.group(1))).get()));
    }

    /** The data that only a script for finite elements has. */
    private Map<String, Supplier<String>> ofElements() {
        return Map.of(
                "XS",
                () -> pencil(0),
                "YS",
                () -> pencil(1),
                "MX",
                () -> tridiagonal(problem.metric(0).mass()),
                "MY",
                () -> tridiagonal(problem.metric(1).mass()),
                "lambda",
                () -> rows(Matrix.ofRows(problem.dualBases().x().values())),
                "mu",
                () -> rows(Matrix.ofRows(problem.dualBases().y().values())),
                "P",
                () -> matrix(problem.dualBases().x().test(Matrix.identity(problem.size(0)))),
                "Q",
                () -> matrix(problem.dualBases().y().test(Matrix.identity(problem.size(1)))));
    }

    private String pencil(int direction) {
        return problem.operator().pencil(direction).maps().stream()
                .map(this::tridiagonal)
                .collect(Collectors.joining(", "));
    }

    private String tridiagonal(LinearMap map) {
        return "tridiagonal("
                + rows(Matrix.of(
                        3,
                        map.rows(),
                        (band, i) -> i + band < 1 || i + band > map.rows() ? 0 : map.get(i, i + band - 1)))
                + ")";
    }

    private static String template(boolean python) {
        try (InputStream in =
                Objects.requireNonNull(Script.class.getResourceAsStream(python ? "greedy.py.txt" : "greedy.m.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Matrix operator(int direction) {
        return problem.operator().direction(direction).stiffness().dense();
    }

    /** Puts a text on one line, so that it cannot leave the script's comment. */
    private static String comment(String text) {
        String line = text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
        return line.length() > 300
                ? line.substring(0, line.offsetByCodePoints(0, line.codePointCount(0, 297))) + "..."
                : line;
    }

    private String row(double[] values) {
        return Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(python ? ", " : " "));
    }

    private String matrix(Matrix matrix) {
        if (matrix.rows() < 3 || matrix.rows() != matrix.columns() || matrix.bandwidth() > 0) {
            return rows(matrix);
        }
        String diagonal = row(IntStream.range(0, matrix.rows())
                .mapToDouble(i -> matrix.get(i, i))
                .toArray());
        return python ? "np.diag(np.array([" + diagonal + "], float))" : "diag([" + diagonal + "])";
    }

    private String rows(Matrix matrix) {
        Stream<String> rows = IntStream.range(0, matrix.rows()).mapToObj(i -> row(matrix.row(i)));
        return python
                ? rows.collect(Collectors.joining("],\n    [", "np.array([\n    [", "]], float)"))
                : rows.collect(Collectors.joining("\n    ", "[\n    ", "]"));
    }
}
