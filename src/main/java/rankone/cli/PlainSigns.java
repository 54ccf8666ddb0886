package rankone.cli;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells out the signs that a console's code page lacks: σ₁ as sigma1, and 10⁻⁶ as 10^-6. */
final class PlainSigns extends FilterWriter {
    private static final Map<Character, String> SPELLINGS = """
            − -  – -  — --  × x  · *  … ...  ⋯ ...  ‘ '  ’ '  “ "  ” "  ‖ ||  ⊗ (x)  ≤ <=  ≥ >=  ≠ !=  ≈ ~  ± +-  ∇ grad  ∫ int
            √ sqrt  ∞ inf  → ->  ← <-  ↑ up  ↓ down  ⟨ <  ⟩ >  ° deg  ⁄ /  ′ '  ∂ d  ∈ in  • *  ‚ '  ‛ '  ‹ <  › >
            """.lines()
            .flatMap(line -> Stream.of(line.split("  ")))
            .collect(Collectors.toMap(pair -> pair.charAt(0), pair -> pair.substring(2)));

    private static final Pattern GREEK = Pattern.compile("GREEK (SMALL|CAPITAL) LETTER (\\w+)");

    private final CharsetEncoder encoder;
    private boolean raised;

    PlainSigns(Writer out, Charset charset) {
        super(out);
        encoder = charset.newEncoder();
    }

    @Override
    public void write(int sign) throws IOException {
        String name = sign < 128 ? "" : Objects.requireNonNullElse(Character.getName(sign), "");
        boolean wasRaised = raised;
        // A code page may have ² but not ⁻, and an exponent must be spelled in one way.
        raised = name.startsWith("SUPERSCRIPT") || name.startsWith("MODIFIER LETTER");
        if (!raised && encoder.canEncode((char) sign)) {
            out.write(sign);
            return;
        }
        Matcher greek = GREEK.matcher(name.replace("LAMDA", "LAMBDA"));
        if (greek.matches()) {
            String word = greek.group(2).toLowerCase(Locale.ROOT);
            out.write(greek.group(1).equals("SMALL") ? word : greek.group(2).charAt(0) + word.substring(1));
            return;
        }
        out.write(raised && !wasRaised ? "^" : "");
        for (char part : Normalizer.normalize(Character.toString(sign), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toCharArray()) {
            out.write(SPELLINGS.getOrDefault(part, String.valueOf(part)));
        }
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
        for (int k = start; k < start + length; k++) {
            write(text[k]);
        }
    }

    @Override
    public void write(String text, int start, int length) throws IOException {
        write(text.toCharArray(), start, length);
    }
}
