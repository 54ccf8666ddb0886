package rankone.app.view.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

class SoftHyphenGlyphTest {
    private static int[] pixels(TeXIcon icon) {
        BufferedImage image = new BufferedImage(icon.getIconWidth(), icon.getIconHeight(), BufferedImage.TYPE_INT_ARGB);
        icon.paintIcon(null, image.createGraphics(), 0, 0);
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private static TeXIcon icon(String tex) {
        return new TeXFormula(tex).createTeXIcon(TeXConstants.STYLE_DISPLAY, 30);
    }

    private static int[] mended(String tex) throws ReflectiveOperationException {
        TeXIcon icon = icon(tex);
        SoftHyphenGlyph.replaceIn(icon);
        return pixels(icon);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\otimes",
                "\\Omega",
                "\\boldsymbol{\\Omega}",
                "\\mathbf{\\Omega}",
                "{}_{\\Omega}",
                "\\big\\langle"
            })
    void aSignUnderTheCodeOfTheSoftHyphenIsDrawn(String tex) throws ReflectiveOperationException {
        assertThat(Arrays.stream(mended(tex)).filter(pixel -> pixel != 0).count())
                .isGreaterThan(30);
    }

    @ParameterizedTest
    @EnabledOnJre(JRE.JAVA_17)
    @ValueSource(
            strings = {"r\\otimes s", "\\int_\\Omega f", "\\overbrace{a\\otimes b}^{\\Omega}", "\\frac{\\Omega}{2}"})
    void itIsDrawnAsTheLibraryDrawsItOnAJdkThatCan(String tex) throws ReflectiveOperationException {
        assertThat(mended(tex)).isEqualTo(pixels(icon(tex)));
    }
}
