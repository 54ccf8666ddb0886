package rankone.lesson;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words that the program uses in a special sense, each explained in one sentence. */
public final class Glossary {
    /** A word; {@code forms} is a pattern of the ways in which it is written. */
    public record Entry(String word, Pattern forms, String meaning) {
        @Override
        public String toString() {
            return word + ": " + meaning;
        }
    }

    /** The place of a word in a text. */
    public record Use(Entry entry, int start, int end) {}

    public static final List<Entry> ALL = List.of(
            entry(
                    "product r⊗s",
                    "r⊗s",
                    "The matrix whose entry (i, j) is r(i)·s(j), made from a column r and a row s, its factors."),
            entry(
                    "term",
                    "terms?",
                    "One product r⊗s in the sum that approximates the solution G; the method finds them one at a time."),
            entry("mode", "modes?", "A term, seen as a picture."),
            entry(
                    "residual",
                    "residuals?",
                    "What is left of the right-hand side F after the terms so far have been accounted for; it is zero at the exact solution."),
            entry(
                    "energy",
                    "energy",
                    "A single number that is lowest at the exact solution, and lies above that by half the squared error."),
            entry("gain", "gains?", "Twice the amount by which a term lowers the energy."),
            entry(
                    "sweep",
                    "sweeps?",
                    "Two linear solves that improve a term: for r with s held fixed, and then for s with r held fixed."),
            entry(
                    "fixed point",
                    "fixed points?",
                    "The paper's way to find a term: sweep after sweep, until nothing changes."),
            entry(
                    "settled",
                    "(?:un)?settle[ds]?",
                    "Said of a term that one more sweep hardly changes, by no more than the sweep tolerance."),
            entry("seed", "seeds?", "The first guess for s, from which the sweeps of each term start."),
            entry(
                    "draw",
                    "draws?(?! over| what| s\\b| r\\b| a | the | it)",
                    "One choice of the random numbers; the same draw always gives the same numbers."),
            entry(
                    "triplet",
                    "triplets?",
                    "One piece σ·u⊗v of the singular value decomposition of G: two vectors u and v, and their weight σ."),
            entry(
                    "blind",
                    "blind(?:ed|ing)?",
                    "Said of a seed that has exactly no component along the v of some triplet."),
            entry("leak", "leaks?", "A tiny component δ along that v, which is put back into a blind seed."),
            entry(
                    "round-off",
                    "round-off",
                    "The error in about the sixteenth digit that the computer makes in each operation."),
            entry(
                    "missed",
                    "missed|miss(?:es)?",
                    "Said of a triplet that the run has passed over for a clearly smaller term, and has not taken since."),
            entry("late", "late", "Said of a triplet that was passed over at first, and taken afterwards."),
            entry(
                    "plateau",
                    "plateaus?",
                    "The stretch over which the energy looks flat, because it is within 0.1% of its last value."),
            entry(
                    "increment",
                    "increment",
                    "The size of the newest term beside the sum before it; a run may stop when it is small."),
            entry(
                    "saddle",
                    "saddles?",
                    "A term that the sweeps do not move from, although a nudge would send them to a better one."),
            entry(
                    "ρ",
                    "ρ",
                    "How strongly a term draws the sweeps in: each multiplies their distance by ρ², so below 1 it is a minimum and above 1 a saddle."),
            entry(
                    "certified",
                    "certified",
                    "Said of a step that searches all products, and proves that its term is the best there is."),
            entry(
                    "advection",
                    "advection",
                    "Transport by a flow; it makes the equation non-symmetric, so that there is no energy."),
            entry(
                    "Péclet number",
                    "Péclet number",
                    "How much stronger the flow is than the diffusion, across half a cell of the mesh."),
            entry(
                    "separation rank",
                    "separation ranks?",
                    "The number of products of a function of x and a function of y that a formula needs."));

    private Glossary() {}

    private static Entry entry(String word, String forms, String meaning) {
        return new Entry(word, Pattern.compile("(?i)(?<![\\p{L}-])(?:" + forms + ")(?![\\p{L}-])"), meaning);
    }

    /** The first use of each word in a text, in their order. */
    public static List<Use> uses(String text) {
        return ALL.stream()
                .flatMap(entry -> entry.forms
                        .matcher(text)
                        .results()
                        .limit(1)
                        .map(found -> new Use(entry, found.start(), found.end())))
                .sorted(Comparator.comparingInt(Use::start))
                .toList();
    }

    /** The definitions of the words in a text, each after this separator. */
    public static String definitions(String text, String separator) {
        return uses(text).stream().map(use -> separator + use.entry).collect(Collectors.joining());
    }
}
