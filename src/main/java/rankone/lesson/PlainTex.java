package rankone.lesson;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the TeX that a title is likely to have in ordinary characters. Any other command is left as its name. */
final class PlainTex {
    private static final List<String> SIGNS = List.of("""
            alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ
            lambda λ mu μ nu ν xi ξ pi π rho ρ varrho ρ sigma σ tau τ upsilon υ phi φ varphi φ chi χ psi ψ omega ω
            Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω ell ℓ infty ∞ partial ∂ nabla ∇
            sum Σ prod Π int ∫ sqrt √ times × otimes ⊗ oplus ⊕ cdot · pm ± le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ ll ≪ gg ≫
            approx ≈ sim ∼ in ∈ subset ⊂ to → rightarrow → mapsto ↦ perp ⊥ top ⊤ langle ⟨ rangle ⟩ dots … ldots …
            cdots ⋯ | ‖ Vert ‖ lVert ‖ rVert ‖ vert | lvert | rvert |
            """.strip().split("\\s+"));

    private static final Pattern ONLY_LOOKS = Pattern.compile(
            "\\\\(?:math[a-z]++|text[a-z]*+|operatorname|boldsymbol|mbox|displaystyle|left|right|[bB]igg?[lr]?)(?![a-zA-Z]) ?|\\\\!");
    private static final Pattern FRACTION = Pattern.compile("\\\\[td]?frac\\{([^{}]*+)}\\{([^{}]*+)}");
    private static final Pattern ROOT = Pattern.compile("\\\\sqrt\\{([^{}]*+)}");
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]++|.)");
    private static final Pattern SCRIPT = Pattern.compile("([_^])(?:\\{([^{}]*+)}|([^{}]))");

    private PlainTex() {}

    static String of(String tex) {
        String text = ONLY_LOOKS.matcher(tex).replaceAll("").replaceAll("\\\\(?:q?quad|[,;: ])", " ");
        text = replace(
                SCRIPT,
                text,
                found -> script(found.group(1), Objects.requireNonNullElse(found.group(2), found.group(3))));
        text = replace(ROOT, text, found -> "√" + grouped(found.group(1)));
        text = replace(FRACTION, text, found -> grouped(found.group(1)) + "/" + grouped(found.group(2)));
        return replace(COMMAND, text, PlainTex::sign).replaceAll("[{}]", "").strip();
    }

    private static String replace(Pattern pattern, String text, Function<MatchResult, String> with) {
        return pattern.matcher(text).replaceAll(found -> Matcher.quoteReplacement(with.apply(found)));
    }

    private static String sign(MatchResult command) {
        int at = IntStream.iterate(0, k -> k < SIGNS.size(), k -> k + 2)
                .filter(k -> SIGNS.get(k).equals(command.group(1)))
                .findFirst()
                .orElse(-1);
        return at < 0 ? command.group(1) : SIGNS.get(at + 1);
    }

    private static String script(String sign, String text) {
        String usual = sign.equals("^") ? "0123456789+-nikT" : "0123456789+-nijkm";
        String small = sign.equals("^") ? "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱᵏᵀ" : "₀₁₂₃₄₅₆₇₈₉₊₋ₙᵢⱼₖₘ";
        return text.chars().allMatch(c -> usual.indexOf(c) >= 0)
                ? text.chars()
                        .mapToObj(c -> String.valueOf(small.charAt(usual.indexOf(c))))
                        .collect(Collectors.joining())
                : sign + grouped(text);
    }

    private static String grouped(String text) {
        return text.matches("\\\\?[\\p{L}\\p{N}]*+|.") ? text : "(" + text + ")";
    }
}
