package rankone.lesson;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words that the program uses in a special sense, each with its meaning. */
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

    private static final String NO_FORMS = "(?!)";

    /** A phrase comes before the shorter words within it. An entry with no forms is never underlined. */
    public static final List<Entry> ALL = List.of(
            entry(
                    "the paper",
                    "the paper(?:’s|'s)?|the authors’?",
                    "“Results and questions on a nonlinear approximation approach for solving high-dimensional partial differential equations”, by Le Bris, Lelièvre and Maday (2009). This program follows it."),
            entry(
                    "G, F and U",
                    NO_FORMS,
                    "G is the exact solution, F is the given right-hand side, and Uₙ is the sum of the first n terms, which approximates G."),
            entry(
                    "energy norm",
                    "energy norm",
                    "The way of measuring an error that goes with the energy: its square is twice the height of the energy above its minimum. For a temperature it measures the slopes."),
            entry(
                    "H¹ error",
                    "H¹(?: error)?",
                    "The error of a function’s slopes, and not only of its values. A small, fast ripple has a large H¹ error."),
            entry(
                    "Frobenius norm",
                    "Frobenius(?: norm)?",
                    "The size of a matrix as the root of the sum of the squares of its entries."),
            entry("spectral norm", "spectral norm", "The size of a matrix as its largest singular value."),
            entry(
                    "dual norm",
                    "dual norm|H⁻¹(?: norm)?",
                    "The size of a residual, measured so that it tells the error in the energy norm. Fast ripples in the residual count for little in it."),
            entry(
                    "pure algorithm",
                    "pure (?:algorithm|one)",
                    "The method that adds each new term to the sum, and never changes the earlier ones."),
            entry(
                    "orthogonal algorithm",
                    "orthogonal (?:algorithm|one)",
                    "The method that, after each new term, chooses the best multiple of every term again."),
            entry(
                    "subspace update",
                    "subspace update",
                    "The method that, after each new term, finds the best combination of every r so far with every s so far."),
            entry(
                    "refit",
                    "refit(?:s|ted)?",
                    "The method that, after each new term, solves for the factors of all terms again, one direction after the other. It is ours, and not the paper’s."),
            entry(
                    "reduced basis",
                    "reduced basis",
                    "The pictures of the terms, mixed with weights that are solved for anew at each choice of the conductivities."),
            entry(
                    "certified step",
                    "certified(?: step)?|certificates?",
                    "A way to find a term that searches all products, and proves that none is better. It needs no seed."),
            entry(
                    "minimal-residual step",
                    "minimal-residual(?: step)?",
                    "A way to find a term that makes the residual as small as it can. It needs no energy."),
            entry(
                    "sweep tolerance",
                    "sweep tolerance",
                    "The sweeps of a term end when one of them changes it by no more than this share."),
            entry(
                    "reference solution",
                    "reference solution|direct solve",
                    "The exact solution, computed by an ordinary solver. It is used only to measure the error, and the method never sees it."),
            entry(
                    "product r⊗s",
                    "r⊗s",
                    "The matrix whose entry (i, j) is r(i)·s(j). The column r and the row s are its factors."),
            entry(
                    "term",
                    "terms?",
                    "One product r⊗s, a column r times a row s, in the sum that approximates the solution G. The method finds the terms one at a time."),
            entry("step", NO_FORMS, "The search for one term."),
            entry(
                    "greedy",
                    "greedy",
                    "A method is greedy if it takes what is best for now, and does not plan for the later terms."),
            entry("mode", "modes?", "A term, seen as a picture."),
            entry(
                    "operator",
                    "operators?",
                    "The left side of the equation, as a rule that turns a matrix U into another, such as D U + U D."),
            entry(
                    "residual",
                    "residuals?",
                    "What the sum so far leaves of the right-hand side: F minus the operator applied to the sum. It is zero at the exact solution."),
            entry("tolerance ε", "ε", "The run stops when the residual, or the newest term, is this small."),
            entry(
                    "energy",
                    "energy",
                    "One number that rates an approximation. It is lowest at the exact solution, and can be computed without knowing that solution."),
            entry("gain", "gains?", "Twice the amount by which a term lowers the energy."),
            entry(
                    "sweep",
                    "sweeps?",
                    "A term is a column r times a row s. A sweep improves it by two linear solves: one for r with s held fixed, and then one for s with r held fixed."),
            entry(
                    "fixed point",
                    "fixed[ -]points?",
                    "The paper’s way to find a term: it repeats sweeps until they change nothing."),
            entry("settled", "(?:un)?settle[ds]?", "A term has settled when one more sweep hardly changes it."),
            entry(
                    "seed",
                    "seeds?",
                    "A term is a column r times a row s. The seed is the first guess for s, from which the search for each term starts."),
            entry(
                    "component",
                    "components?",
                    "The seed is a sum of multiples of the vectors v₁, v₂, … of the triplets. Those multiples are its components."),
            entry(
                    "draw",
                    "draws?(?! over| what| s\\b| r\\b| a | the | it)",
                    "One choice of the random numbers. The same draw always gives the same numbers."),
            entry(
                    "triplet",
                    "triplets?",
                    "Every matrix G is a sum of products σ·u⊗v of unit vectors at right angles: its singular value decomposition (SVD). Each is a triplet, and the first has the largest weight σ."),
            entry(
                    "blind",
                    "blind(?:ed|ing)?",
                    "A seed is blind to a triplet if its component along that triplet’s v is exactly zero."),
            entry(
                    "rescued",
                    "rescue[ds]?",
                    "A blind seed is rescued if round-off, mixing or a leak puts its missing component back. The triplet may then come on time, or late."),
            entry(
                    "PGD",
                    "PGD",
                    "Proper generalised decomposition, the engineers’ name for the greedy rank-one method that this program shows."),
            entry("leak", "leaks?", "A tiny component δ that a blind seed is given in place of its zero."),
            entry(
                    "mixing",
                    "mixing",
                    "The solves of a sweep turn one component of s partly into others, so that a zero does not stay zero."),
            entry(
                    "round-off",
                    "round-off",
                    "The error in about the sixteenth digit that the computer makes in each operation."),
            entry(
                    "missed",
                    "missed|miss(?:es)?",
                    "A triplet is missed if the run has taken a clearly smaller term in its place, and has not come back to it."),
            entry("late", "late", "A triplet is late if the run passed it over at first, and took it afterwards."),
            entry(
                    "plateau",
                    "plateaus?",
                    "The stretch over which the energy looks flat, because it is within 0.1% of its last value."),
            entry(
                    "stalled",
                    "stall(?:s|ed)?",
                    "A run has stalled when its next term comes out as zero, although the residual is not yet small."),
            entry(
                    "increment",
                    "increment",
                    "The size of the newest term, as a share of the sum before it. A run may stop when that is small."),
            entry(
                    "saddle",
                    "saddles?",
                    "A term that the sweeps do not move from, although the slightest change would lead them to a better one."),
            entry(
                    "ρ",
                    "ρ",
                    "Near a term, each sweep multiplies the distance to it by ρ². If ρ is below 1 the term is a minimum, and if it is above 1 the term is a saddle."),
            entry(
                    "ill-conditioned",
                    "ill-conditioned",
                    "An operator is ill-conditioned if it stretches some matrices far more than others. A small residual can then hide a large error."),
            entry(
                    "advection",
                    "advection",
                    "The transport of heat or matter by a flow. It makes the operator non-symmetric, so that there is no energy."),
            entry(
                    "Poisson’s equation",
                    "Poisson(?:’s equation)?",
                    "The equation −Δg = f for the temperature g of a plate that is heated by f. On a grid it has the form D G + G D = F."),
            entry(
                    "mesh",
                    "mesh",
                    "The grid of points at which a function is computed. It has d inner points in each direction."),
            entry(
                    "Péclet number",
                    "Péclet number",
                    "How much stronger the flow is than the diffusion, across half a cell of the mesh."),
            entry(
                    "separation rank",
                    "separation ranks?",
                    "The number of products of a function of x and a function of y that add up to a formula."),
            entry(
                    "density",
                    "density|densities",
                    "For each length or place of a polymer’s spring, how likely the spring is to have it."),
            entry(
                    "mass",
                    "mass",
                    "The total of a density over all places. It must be 1, since the spring is somewhere."),
            entry(
                    "stress",
                    "stress",
                    "The force per area that the polymers add to the liquid. It is an average over their density."),
            entry(
                    "Wi",
                    "Wi",
                    "The Weissenberg number, which is the rate of the flow times the time that a polymer needs to relax. Above about 1 the flow stretches the polymer."),
            entry(
                    "ψ, ω and κ",
                    "ψ|ω|κ|psi|omega|kappa",
                    "In the dumbbell’s equation, ψ is the density. ω falls to 0 at the spring’s greatest length, so that its force q/ω grows without limit. κq is the velocity of the flow at q."),
            entry(
                    "A : B",
                    NO_FORMS,
                    "The colon in the energy multiplies two matrices entry by entry, and adds up the results."),
            entry(
                    "Fokker–Planck equation",
                    "Fokker–Planck",
                    "The equation for the density of something that is pushed by forces and by random collisions."));

    private Glossary() {}

    private static Entry entry(String word, String forms, String meaning) {
        return new Entry(word, Pattern.compile("(?i)(?<![\\p{L}-])(?:" + forms + ")(?![\\p{L}-])"), meaning);
    }

    /**
     * The first use of each word in a text, in their order. A word within a longer phrase of the glossary does not
     * count.
     */
    public static List<Use> uses(String text) {
        BitSet taken = new BitSet();
        List<Use> uses = new ArrayList<>();
        for (Entry entry : ALL) {
            List<MatchResult> free = entry.forms
                    .matcher(text)
                    .results()
                    .filter(found -> taken.get(found.start(), found.end()).isEmpty())
                    .toList();
            free.forEach(found -> taken.set(found.start(), found.end()));
            free.stream().findFirst().ifPresent(found -> uses.add(new Use(entry, found.start(), found.end())));
        }
        uses.sort(Comparator.comparingInt(Use::start));
        return uses;
    }

    /** The entries that mention a text: first those that have it in their word, and then in their meaning. */
    public static List<Entry> search(String text) {
        String wanted = folded(text.strip());
        return ALL.stream()
                .filter(entry -> folded(entry.toString()).contains(wanted)
                        || entry.forms.matcher(text).find())
                .sorted(Comparator.comparing(
                                (Entry entry) -> !folded(entry.word).contains(wanted))
                        .thenComparing(entry -> folded(entry.word)))
                .toList();
    }

    /** A text in small letters, with no accents and no raised digits, so that "peclet" and "h1" can be typed. */
    private static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }

    /** The definitions of the words in a text, each after this separator. */
    public static String definitions(String text, String separator) {
        return uses(text).stream().map(use -> separator + use.entry).collect(Collectors.joining());
    }
}
