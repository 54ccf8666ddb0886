package rankone.app.view.controls;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.lang.reflect.Field;
import java.util.List;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.CharBox;
import org.scilab.forge.jlatexmath.CharFont;
import org.scilab.forge.jlatexmath.FontInfo;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/**
 * Draws a glyph that JLaTeXMath's fonts keep under the code of the soft hyphen, as they do ⊗ and Ω. JDK 25 draws nothing
 * for that character in any font, so this box takes the place of the library's, and draws the glyph by its number.
 */
final class SoftHyphenGlyph extends Box {
    private static final char SOFT_HYPHEN = 0xAD;

    private final int fontId;
    private final float size;

    private SoftHyphenGlyph(CharBox original, int fontId, float size) {
        this.fontId = fontId;
        this.size = size;
        width = original.getWidth();
        height = original.getHeight();
        depth = original.getDepth();
        shift = original.getShift();
    }

    /** Replaces all such boxes in a formula. The library has no public way to go through them. */
    static void replaceIn(TeXIcon formula) throws ReflectiveOperationException {
        replaceInFields(formula);
    }

    /** The formula, and a few kinds of box such as a brace over other boxes, hold their parts in fields of their own. */
    private static void replaceInFields(Object owner) throws ReflectiveOperationException {
        for (Field field : owner.getClass().getDeclaredFields()) {
            if (field.getType() == Box.class && opened(field).get(owner) instanceof Box part) {
                field.set(owner, replaced(part));
            }
        }
    }

    private static Box replaced(Box box) throws ReflectiveOperationException {
        if (box instanceof CharBox glyph
                && opened(CharBox.class.getDeclaredField("cf")).get(glyph) instanceof CharFont character
                && character.c == SOFT_HYPHEN) {
            return new SoftHyphenGlyph(
                    glyph,
                    character.fontId,
                    opened(CharBox.class.getDeclaredField("size")).getFloat(glyph));
        }
        @SuppressWarnings("unchecked") // The field is declared with this type.
        List<Box> children =
                (List<Box>) opened(Box.class.getDeclaredField("children")).get(box);
        for (int k = 0; k < children.size(); k++) {
            children.set(k, replaced(children.get(k)));
        }
        replaceInFields(box);
        return box;
    }

    private static Field opened(Field field) {
        field.setAccessible(true);
        return field;
    }

    @Override
    public void draw(Graphics2D graphics, float x, float y) {
        Font font = FontInfo.getFont(fontId);
        FontRenderContext context = graphics.getFontRenderContext();
        // In each of the fonts, this glyph comes just before that of the next character.
        int number =
                font.createGlyphVector(context, new char[] {SOFT_HYPHEN + 1}).getGlyphCode(0) - 1;
        AffineTransform before = graphics.getTransform();
        graphics.translate(x, y);
        graphics.scale(size / TeXFormula.FONT_SCALE_FACTOR, size / TeXFormula.FONT_SCALE_FACTOR);
        graphics.drawGlyphVector(font.createGlyphVector(context, new int[] {number}), 0, 0);
        graphics.setTransform(before);
    }

    @Override
    public int getLastFontId() {
        return fontId;
    }
}
