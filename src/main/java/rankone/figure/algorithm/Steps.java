package rankone.figure.algorithm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rankone.Numbers;
import rankone.experiment.Experiment;
import rankone.experiment.Settings;
import rankone.figure.FigureInput;
import rankone.greedy.Run;
import rankone.greedy.StepKind;
import rankone.greedy.Stop;
import rankone.greedy.StopRule;
import rankone.problem.plane.PlaneProblem;

/** The paper's numbered steps (sections 2.1 and 2.4), with the numbers of one moment filled in. */
public record Steps(Moment moment, List<Line> lines) {
    /**
     * One step.
     *
     * @param numbers what it gave, or nothing if the moment has not come to it
     */
    public record Line(String title, String tex, String numbers, boolean lit) {}

    /** Makes the steps, unless the run has no term. */
    public static Optional<Steps> ofAny(FigureInput input) {
        return input.run().length() == 0 ? Optional.empty() : Optional.of(of(input));
    }

    public static Steps of(FigureInput input) {
        Moment moment = Moment.of(input);
        List<Line> lines = new ArrayList<>(List.of(start(moment)));
        if (moment.order() == 2) {
            lines.addAll(List.of(solve(moment, 0), solve(moment, 1)));
        } else {
            lines.add(solveAny(moment));
        }
        lines.addAll(List.of(subtract(moment), test(moment)));
        return new Steps(moment, lines);
    }

    private static Experiment experiment(Moment moment) {
        return moment.input().result().experiment();
    }

    private static String residual(int n) {
        return "F" + Numbers.subscript(n);
    }

    private static Line start(Moment moment) {
        String ownStart = experiment(moment).get(Settings.STEP) == StepKind.CERTIFIED
                ? "a global search, not the seed"
                : "the seed";
        String from = moment.drawn() ? "your drawing" : ownStart;
        return new Line("1. Find term " + moment.n() + ", starting from " + from, "", "", moment.solves() == 0);
    }

    private static Line solve(Moment moment, int direction) {
        String unknown = moment.name(direction);
        String fixed = moment.name(1 - direction);
        Experiment experiment = experiment(moment);
        List<String> own = experiment.family().letters(experiment, direction);
        List<String> other = experiment.family().letters(experiment, 1 - direction);
        boolean galerkin = experiment.get(Settings.STEP) != StepKind.MINIMAL_RESIDUAL;
        String ownLetter = direction == 0 ? "A" : "B";
        String otherLetter = direction == 0 ? "B" : "A";
        String operator = own.isEmpty()
                ? "\\sum_k(" + fixed + "^T" + otherLetter + "_k" + fixed + ")\\," + ownLetter + "_k"
                : sum(own, k -> "(" + fixed + "^T" + (other.get(k).equals("I") ? "" : other.get(k)) + fixed + ")\\,");
        String tex = galerkin
                ? "\\left[" + operator + "\\right]" + unknown + "=F_{n-1}" + (direction == 0 ? "" : "^T") + "\\,"
                        + fixed
                : "\\min_" + unknown + "\\|F_{n-1}-\\mathcal{A}(r\\otimes s)\\|";
        boolean lit = moment.solved() == direction;
        String numbers = "";
        PlaneProblem plane = PlaneProblem.of(moment.input().problem()).orElse(null);
        if (lit && galerkin && !own.isEmpty() && plane != null) {
            double[] weights = new double[own.size()];
            plane.operator()
                    .weigh(direction, moment.recording().at(moment.solves() - 1).factors()[1 - direction], weights);
            numbers = "[" + sum(own, k -> Numbers.typeset(weights[k], 3) + "·").replace("+", " + ") + "] " + unknown
                    + " = " + residual(moment.n() - 1) + (direction == 0 ? " " : "ᵀ ") + fixed;
        }
        return new Line(
                (direction == 0 ? "a" : "b") + ") Hold " + fixed + " fixed, and solve for " + unknown,
                tex,
                (numbers + "\n" + (direction == 1 ? settling(moment) : "")).strip(),
                lit);
    }

    private static String sum(List<String> letters, IntFunction<String> weight) {
        return IntStream.range(0, letters.size())
                .mapToObj(k -> weight.apply(k) + letters.get(k))
                .collect(Collectors.joining("+"));
    }

    private static Line solveAny(Moment moment) {
        return new Line(
                "Hold the others fixed, and solve for "
                        + (moment.solved() < 0 ? "each factor" : moment.name(moment.solved())),
                "\\sum_q\\prod_{l\\ne k}(r_l^TA_{ql}r_l)\\,A_{qk}\\,r_k=F_{n-1}\\bigotimes_{l\\ne k}r_l",
                settling(moment),
                moment.solved() >= 0);
    }

    /** Says whether the sweep that has just ended is the last. */
    private static String settling(Moment moment) {
        int sweep = moment.sweep();
        if (moment.done()) {
            boolean settled = moment.drawn()
                    ? moment.recording().end().settled()
                    : moment.input().run().term(moment.n()).settled();
            int sweeps = moment.drawn()
                    ? sweep
                    : moment.input().run().term(moment.n()).sweeps();
            return (settled ? "It settled after " : "It did not settle, but was accepted after ")
                    + Numbers.count(sweeps, "sweep") + ".";
        }
        if (moment.solved() != moment.order() - 1
                || sweep > moment.recording().changes().size()) {
            return "";
        }
        double change = moment.recording().changes().get(sweep - 1);
        double tolerance = experiment(moment).get(Settings.SWEEP_TOLERANCE);
        return sweep == 1
                ? "That was one sweep. Sweep again."
                : "It changed by " + Numbers.typeset(change, 2) + (change > tolerance ? " > " : " ≤ ")
                        + Numbers.typeset(tolerance, 2) + (change > tolerance ? ": sweep again." : ": settled.");
    }

    private static Line subtract(Moment moment) {
        String numbers = moment.done() ? fallOfResidual(moment) : "";
        return moment.input().run().isPure()
                ? new Line(
                        "2. Add it to U, and subtract its share of F",
                        "F_n=F_{n-1}-" + imageOfTerm(moment),
                        numbers,
                        moment.done())
                : new Line(
                        moment.input().run().isRefitted()
                                ? "2. Add it to U, refit all factors, and see what is left of F"
                                : "2. Combine all terms anew into U, and see what they leave of F",
                        "F_n=F-\\mathcal{A}U_n",
                        numbers,
                        moment.done());
    }

    private static String fallOfResidual(Moment moment) {
        if (moment.drawn()) {
            return "Your drawing is only a trial, so its term is not added.";
        }
        Run run = moment.input().run();
        int n = moment.n();
        return "‖" + residual(n - 1) + "‖ = " + Numbers.typeset(run.residual(n - 1), 3) + " becomes ‖" + residual(n)
                + "‖ = " + Numbers.typeset(run.residual(n), 3);
    }

    /** The operator applied to the term, in TeX. It is written out for the two simplest operators. */
    private static String imageOfTerm(Moment moment) {
        Experiment experiment = experiment(moment);
        List<String> letters = experiment.family().letters(experiment, 0);
        String term = moment.order() > 2 ? "r_1\\otimes\\cdots\\otimes r_N" : "r\\otimes s";
        if (letters.equals(List.of("I"))) {
            return term;
        }
        if (letters.equals(List.of("D", "I"))
                && experiment.family().letters(experiment, 1).contains("D")) {
            return "(Dr\\otimes s+r\\otimes Ds)";
        }
        return "\\mathcal{A}(" + term + ")";
    }

    private static Line test(Moment moment) {
        Experiment experiment = experiment(moment);
        boolean reached = moment.done() && !moment.drawn();
        String numbers = reached
                ? "With ε = " + Numbers.typeset(experiment.get(Settings.TOLERANCE), 3) + ", " + outcomeOfTest(moment)
                : "";
        if (experiment.get(Settings.STOP) == StopRule.Criterion.INCREMENT) {
            return new Line(
                    "3. Stop if the term is small", "\\|r\\otimes s\\|<\\varepsilon\\,\\|U_{n-1}\\|", numbers, reached);
        }
        String tex =
                experiment.get(Settings.RELATIVE) ? "\\|F_n\\|\\le\\varepsilon\\,\\|F\\|" : "\\|F_n\\|\\le\\varepsilon";
        return new Line("3. Stop if what is left is small", tex, numbers, reached);
    }

    private static String outcomeOfTest(Moment moment) {
        Run run = moment.input().run();
        Stop stop = run.stop();
        if (stop == null || moment.n() < run.length()) {
            return "not yet, so find term " + (moment.n() + 1) + ".";
        }
        return stop.metRule() ? "it is, so stop." : "it is not, but the run ends here.";
    }
}
