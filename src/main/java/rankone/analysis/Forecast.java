package rankone.analysis;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import rankone.Numbers;
import rankone.greedy.Run;
import rankone.greedy.StopRule;
import rankone.greedy.Term;

/** Estimates how much longer a run will take, if it goes on as its latest terms have gone. */
public final class Forecast {
    private static final int LEAST_TERMS = 3;

    private Forecast() {}

    /** Estimates the seconds that a run still needs. The result is empty while there are too few terms to tell. */
    public static OptionalDouble secondsLeft(Run run) {
        StopRule rule = run.rule();
        ToDoubleFunction<Term> measure = rule.criterion() == StopRule.Criterion.RESIDUAL
                ? Term::residual
                : term -> term.norm() / run.term(1).norm();
        return secondsLeft(
                run.terms().stream().mapToDouble(Term::seconds).toArray(),
                run.terms().stream().mapToDouble(measure).toArray(),
                rule.tolerance(),
                rule.maxTerms());
    }

    /**
     * Estimates from the seconds of each term, and from what was compared with the tolerance after it. Both are taken
     * to be powers of n.
     */
    static OptionalDouble secondsLeft(double[] seconds, double[] measures, double tolerance, int maxTerms) {
        int n = seconds.length;
        if (n < LEAST_TERMS) {
            return OptionalDouble.empty();
        }
        int half = (n + 1) / 2;
        double decay = Math.log(measures[half - 1] / measures[n - 1]) / Math.log((double) n / half);
        double last = decay > 0 ? Math.min(maxTerms, n * Math.pow(measures[n - 1] / tolerance, 1 / decay)) : maxTerms;
        // A term costs the same each time against a dense residual, and as n against one in factors.
        double late = typical(seconds, half, n);
        double growth = Math.max(0, Math.min(1, Math.log(late / typical(seconds, n / 4, half)) / Math.log(2)));
        double middle = (half + n) / 2.0;
        double left =
                late * middle / (growth + 1) * (Math.pow(last / middle, growth + 1) - Math.pow(n / middle, growth + 1));
        return Double.isFinite(left) ? OptionalDouble.of(Math.max(0, left)) : OptionalDouble.empty();
    }

    /** The mean, without the longest of several: the user may have paused in it. */
    private static double typical(double[] seconds, int from, int to) {
        return Arrays.stream(seconds, from, to)
                .sorted()
                .limit(to - from > 2 ? to - from - 1L : to - from)
                .average()
                .orElseThrow();
    }

    /** Writes a wait in words, such as "about 40 s to go". The text is empty if the wait is too short to mention. */
    public static String words(OptionalDouble seconds) {
        double left = seconds.orElse(0);
        if (!(left >= 1.5)) {
            return "";
        }
        String unit = left < 100 ? " s" : left < 6000 ? " min" : " h";
        double count = left / (left < 100 ? 1 : left < 6000 ? 60 : 3600);
        return "about " + Numbers.rounded(count, count < 100 ? 1 : 2) + unit + " to go";
    }

    /** Estimates the seconds left for work that goes at an even pace, and has done this share in these seconds. */
    public static OptionalDouble atEvenPace(double share, double seconds) {
        return share > 0 && seconds > 0.5 ? OptionalDouble.of(seconds * (1 - share) / share) : OptionalDouble.empty();
    }
}
