package rankone.lesson;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import rankone.Limits;

/**
 * Decides which TeX may be typeset. A lesson can come from anyone, and TeX can read files or loop, so only known
 * mathematical commands are allowed.
 */
public final class SafeTex {
    private static final int DEEPEST = 24;
    private static final int MOST_COMMANDS = 400;
    private static final int MOST_CELLS = 200;
    private static final Pattern ENVIRONMENT = Pattern.compile(
            "\\\\(?:begin|end)\\{(?:[pbBvV]?matrix|smallmatrix|cases|aligned|split|gathered)}|\\\\begin\\{array}\\{[lcr|]{1,24}+}|\\\\end\\{array}");
    private static final Pattern COMMAND = Pattern.compile("(?s)\\\\([\\p{L}@]++|.|$)");
    private static final Set<String> ALLOWED = Set.of("""
            \\ , ; : ! { } | _ % & #
            alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi varpi rho
            varrho sigma varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi
            Psi Omega ell hbar infty partial nabla emptyset varnothing forall exists Re Im prime top bot perp dagger
            frac tfrac dfrac binom sqrt sum prod int iint iiint oint bigotimes bigoplus bigcup bigcap limits nolimits
            sin cos tan cot arcsin arccos arctan sinh cosh tanh exp log ln lim limsup liminf min max inf sup arg det dim
            ker deg bmod pmod operatorname text textrm textbf textit mbox mathrm mathbf mathit mathsf mathtt mathcal
            mathbb mathfrak mathscr boldsymbol displaystyle textstyle scriptstyle quad qquad
            hat widehat tilde widetilde bar overline underline vec dot ddot check overset underset stackrel overbrace
            underbrace left right middle big Big bigg Bigg bigl bigr Bigl Bigr langle rangle lfloor rfloor lceil rceil
            lbrace rbrace lvert rvert lVert rVert vert Vert mid parallel
            cdot cdots ldots dots vdots ddots times otimes oplus odot circ bullet ast star pm mp div cap cup setminus
            wedge vee land lor neg not le leq ge geq ne neq ll gg approx sim simeq cong equiv propto lesssim gtrsim in
            notin ni subset subseteq supset supseteq colon to gets mapsto rightarrow leftarrow leftrightarrow Rightarrow
            Leftarrow Leftrightarrow longrightarrow Longrightarrow rightharpoonup uparrow downarrow implies iff
            """.strip().split("\\s+"));

    private SafeTex() {}

    public static boolean isSafe(String tex) {
        if (tex.length() > Limits.FORMULA_LENGTH
                || tex.split("&|\\\\\\\\", -1).length > MOST_CELLS
                || depth(tex) > DEEPEST) {
            return false;
        }
        String rest = ENVIRONMENT.matcher(tex).replaceAll(" ");
        List<String> commands =
                COMMAND.matcher(rest).results().map(found -> found.group(1)).toList();
        // A comment or a macro argument could splice a command together that this scan has not seen.
        return commands.size() <= MOST_COMMANDS
                && commands.stream().allMatch(name -> name.equals(" ") || ALLOWED.contains(name))
                && COMMAND.matcher(rest).replaceAll("").chars().noneMatch(c -> "%#@$".indexOf(c) >= 0);
    }

    private static int depth(String tex) {
        int depth = 0;
        int deepest = 0;
        for (MatchResult found : Pattern.compile("\\\\(?:begin|left|end|right)\\b|\\\\.|[{}]")
                .matcher(tex)
                .results()
                .toList()) {
            depth = Math.max(
                    0,
                    depth
                            + switch (found.group()) {
                                case "{", "\\begin", "\\left" -> 1;
                                case "}", "\\end", "\\right" -> -1;
                                default -> 0;
                            });
            deepest = Math.max(deepest, depth);
        }
        return deepest;
    }
}
