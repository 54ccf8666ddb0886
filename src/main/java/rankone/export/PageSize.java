package rankone.export;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.Numbers;
import rankone.experiment.Change;
import rankone.experiment.Codec;
import rankone.experiment.Setting;
import rankone.formula.MatrixLiteral;
import rankone.io.stream.NumberText;
import rankone.render.ExportOptions;
import rankone.render.Theme;
import rankone.render.file.FileType;

/** The size of an exported picture, in the unit that the user gave. */
public record PageSize(double width, double height, Unit unit) {
    private static final Pattern FORM =
            Pattern.compile("(?i)([\\d.]{1,12})\\s*+(cm|mm|in|px)?\\s*+[x×]\\s*+([\\d.]{1,12})\\s*+(cm|mm|in|px)");
    private static final Pattern PIXELS = Pattern.compile("(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})");

    /** The least type that reads well on paper, in points. */
    private static final double PRINT = 8;

    /** A length. Pixels have none until there is a resolution. */
    public enum Unit {
        CM,
        MM,
        IN,
        PX;

        public double pixels(double dpi) {
            return switch (this) {
                case CM -> dpi / 2.54;
                case MM -> dpi / 25.4;
                case IN -> dpi;
                case PX -> 1;
            };
        }
    }

    static PageSize parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches() || (form.group(2) != null && !form.group(2).equalsIgnoreCase(form.group(4)))) {
            throw ExportSettings.DIMENSIONS.refusal(
                    InputException.quote(text) + " is not a size such as 8.5x6.8cm, 6x4in or 1920x1080px.");
        }
        return ExportSettings.DIMENSIONS.blame(() -> new PageSize(
                MatrixLiteral.number(form.group(1)),
                MatrixLiteral.number(form.group(3)),
                Unit.valueOf(form.group(4).toUpperCase(Locale.ROOT))));
    }

    /**
     * The options for these choices. Where they give no dimensions, the picture is laid out at {@code width} ×
     * {@code height} and then scaled.
     */
    public static ExportOptions options(Change choices, int width, int height, double scale) {
        Optional<PageSize> size =
                ExportSettings.given(choices, ExportSettings.DIMENSIONS).map(PageSize::parse);
        double dpi = number(choices, ExportSettings.DPI, 10, 2400)
                .orElse(size.map(page -> page.unit == Unit.PX ? 144.0 : 300.0)
                        .orElse(ExportOptions.SCREEN_DPI * scale));
        double times = size.isPresent() ? 1 : scale;
        int across = size.map(page -> page.pixels(page.width, dpi)).orElse(width);
        int down = size.map(page -> page.pixels(page.height, dpi)).orElse(height);
        ExportOptions.Lettering lettering = number(choices, ExportSettings.TYPE_SIZE, 3, 200)
                .map(points -> new ExportOptions.Lettering(points * dpi / 72 / times, true))
                .or(() -> size.map(page -> new ExportOptions.Lettering(
                        Math.max(Math.sqrt((double) across * down) / 44, page.unit == Unit.PX ? 12 : PRINT * dpi / 72),
                        false)))
                .orElse(ExportOptions.Lettering.AUTOMATIC);
        try {
            return new ExportOptions(
                    across,
                    down,
                    times,
                    dpi,
                    choices.get(ExportSettings.THEME).orElse(Theme.LIGHT),
                    choices.get(ExportSettings.CAPTION).orElse(false),
                    choices.get(ExportSettings.TRANSPARENT).orElse(false),
                    lettering);
        } catch (InputException e) {
            throw size.isPresent() ? ExportSettings.DIMENSIONS.refusal(e.reason()) : e;
        }
    }

    /** The size as the export dialog spells it. The dialog has no millimetres. */
    String inDialog() {
        return unit == Unit.MM
                ? new PageSize(width / 10, height / 10, Unit.CM).inDialog()
                : Numbers.rounded(width, 6) + "x" + Numbers.rounded(height, 6) + Codec.word(unit);
    }

    /** The options for the flags of {@code plot}, which are given by their names. */
    public static ExportOptions options(Map<String, String> flags, @Nullable FileType type) {
        String pixels = flags.getOrDefault(ExportSettings.PIXELS, "1200x800");
        Matcher size = PIXELS.matcher(pixels);
        if (!size.matches()) {
            throw new InputException(InputException.quote(pixels) + " is not a size such as 1200x800.")
                    .about(ExportSettings.PIXELS);
        }
        double scale = NumberText.parse(flags.getOrDefault(ExportSettings.SCALE, type == FileType.GIF ? "1" : "2"));
        if (!(scale >= 0.1 && scale <= 100)) {
            throw new InputException("The scale must lie between 0.1 and 100.").about(ExportSettings.SCALE);
        }
        return options(
                ExportSettings.choices(flags), Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)), scale);
    }

    private int pixels(double length, double dpi) {
        return (int) Math.min(1e9, Math.rint(length * unit.pixels(dpi)));
    }

    private static Optional<Double> number(Change choices, Setting<String> setting, double least, double most) {
        return ExportSettings.given(choices, setting).map(text -> {
            double value = setting.blame(() -> MatrixLiteral.number(text));
            if (value < least || value > most) {
                throw setting.refusal(
                        "It must lie between " + Numbers.exact(least) + " and " + Numbers.exact(most) + ".");
            }
            return value;
        });
    }
}
