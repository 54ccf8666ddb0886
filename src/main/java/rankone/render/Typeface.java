package rankone.render;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.text.AttributedString;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import rankone.InputException;
import rankone.Lazy;

/** The bundled font, which has every sign that figures use. Only a user's own text may need the system's. */
public final class Typeface {
    public static final String FAMILY = "RankOne Sans";

    /** Text is set at this size and scaled, so that its width does not depend on hinting. */
    private static final float SIZE = 128;

    /** From the middle of a line down to its baseline, as a share of the size. */
    private static final double DROP = 0.364;

    private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
    private static final Lazy<List<Font>> FONTS = new Lazy<>(() -> List.of(load(false), load(true)));

    private static final Font SYSTEM = new Font(Font.SANS_SERIF, Font.PLAIN, 1);

    /** The search through the installed fonts is slow, so its result is kept for each character. */
    private static final Map<Integer, Optional<Font>> INSTALLED = new ConcurrentHashMap<>();

    private Typeface() {}

    public static URL file(boolean bold) {
        return Objects.requireNonNull(
                Typeface.class.getResource("fonts/RankOneSans-" + (bold ? "Bold" : "Regular") + ".otf"));
    }

    private static Font load(boolean bold) {
        try (InputStream in = file(bold).openStream()) {
            return Font.createFont(Font.TRUETYPE_FONT, in)
                    .deriveFont(SIZE)
                    .deriveFont(Map.of(TextAttribute.KERNING, TextAttribute.KERNING_ON));
        } catch (IOException | FontFormatException | RuntimeException | LinkageError | InternalError e) {
            throw new InputException(
                    "This Java cannot draw text. On Linux, install fontconfig and one font, or a Java that is not headless.",
                    e);
        }
    }

    /** Whether a character is bundled in both weights. */
    static boolean has(int character) {
        return FONTS.get().stream().allMatch(font -> font.canDisplay(character));
    }

    private static Optional<Font> installedFor(int character) {
        return INSTALLED.computeIfAbsent(
                character,
                absent -> SYSTEM.canDisplay(character)
                        ? Optional.of(SYSTEM)
                        : Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment()
                                        .getAllFonts())
                                .filter(font -> font.canDisplay(character))
                                .findFirst());
    }

    /** A warning that names the letters of these texts that no installed font has, if there are any. */
    public static Optional<String> warning(Stream<String> texts) {
        List<String> missing = texts.flatMapToInt(String::codePoints)
                .distinct()
                .filter(character -> !Character.isWhitespace(character)
                        && !has(character)
                        && installedFor(character).isEmpty())
                .mapToObj(Character::toString)
                .toList();
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "No installed font has " + InputException.quote(String.join("", missing))
                                + ", so boxes are drawn in their place. Install a font that has them, such as one of the Noto fonts.");
    }

    private static TextLayout layOut(String text, boolean bold) {
        AttributedString styled = new AttributedString(text);
        styled.addAttribute(TextAttribute.FONT, FONTS.get().get(bold ? 1 : 0));
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            if (!has(text.codePointAt(i))) {
                styled.addAttribute(
                        TextAttribute.FONT,
                        installedFor(text.codePointAt(i))
                                .orElse(SYSTEM)
                                .deriveFont(bold ? Font.BOLD : Font.PLAIN, SIZE),
                        i,
                        text.offsetByCodePoints(i, 1));
            }
        }
        return new TextLayout(styled.getIterator(), CONTEXT);
    }

    public static double width(String text, Surface.Type type) {
        return text.isEmpty() ? 0 : layOut(text, type.bold()).getAdvance() * type.size() / SIZE;
    }

    /** The text as a shape, so that it needs no font wherever it is drawn. It must not be empty. */
    public static Shape outline(String text, double x, double y, Surface.Type type, Surface.Anchor anchor) {
        AffineTransform place = baseline(text, x, y, type, anchor);
        place.scale(type.size() / SIZE, type.size() / SIZE);
        return layOut(text, type.bold()).getOutline(place);
    }

    /** Moves the origin to where the text starts, on its baseline. */
    public static AffineTransform baseline(String text, double x, double y, Surface.Type type, Surface.Anchor anchor) {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.quadrantRotate(anchor == Surface.Anchor.UPWARDS ? -1 : 0);
        place.translate(
                anchor == Surface.Anchor.LEFT ? 0 : -width(text, type) / (anchor == Surface.Anchor.RIGHT ? 1 : 2),
                DROP * type.size());
        return place;
    }
}
