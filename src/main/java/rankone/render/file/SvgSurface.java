package rankone.render.file;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import rankone.Cancellation;
import rankone.io.picture.Carried;
import rankone.io.picture.Png;
import rankone.io.picture.Svg;
import rankone.render.ExportOptions;
import rankone.render.Surface;
import rankone.render.Typeface;

/**
 * Writes SVG. Text is drawn as outlines, so that it needs no font, and is there again unseen, so that it can be found
 * and copied.
 */
final class SvgSurface implements Surface {
    /** A command of an SVG path, with the number of coordinates that follow it. */
    private record PathCommand(char letter, int coordinates) {}

    /** The commands in the order of Java2D's kinds of segment: move, line, quadratic curve, cubic curve and close. */
    private static final List<PathCommand> PATH_COMMANDS = List.of(
            new PathCommand('M', 2),
            new PathCommand('L', 2),
            new PathCommand('Q', 4),
            new PathCommand('C', 6),
            new PathCommand('Z', 0));

    private final XMLStreamWriter xml;
    private final double density;
    /** The start of every id, which no other file shares. */
    private final String prefix;

    private int clips;

    private interface Writing {
        void run() throws XMLStreamException;
    }

    private SvgSurface(XMLStreamWriter xml, double density, String prefix) {
        this.prefix = prefix;
        this.xml = xml;
        this.density = density;
    }

    /**
     * Writes a drawing as SVG. The carried texts go into its metadata, so that the file can be
     * opened again.
     */
    static void write(
            Path file,
            OutputStream out,
            ExportOptions options,
            String title,
            Map<Carried, String> carried,
            Consumer<Surface> drawing) {
        writing(() -> {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            SvgSurface surface = new SvgSurface(xml, options.vectorDensity(), prefix(file, title, carried));
            xml.writeStartDocument("UTF-8", "1.0");
            surface.element(
                    "svg",
                    () -> {
                        xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
                        xml.writeNamespace("xlink", "http://www.w3.org/1999/xlink");
                        surface.element("title", () -> xml.writeCharacters(legal(title)));
                        surface.element("metadata", () -> {
                            for (Map.Entry<Carried, String> text : carried.entrySet()) {
                                Svg.writeText(xml, text.getKey(), text.getValue());
                            }
                        });
                        drawing.accept(surface);
                    },
                    "width",
                    number(72 * options.pixelWidth() / options.dpi()) + "pt",
                    "height",
                    number(72 * options.pixelHeight() / options.dpi()) + "pt",
                    "viewBox",
                    "0 0 " + options.pixelWidth() + " " + options.pixelHeight(),
                    "stroke-linejoin",
                    "round");
            xml.writeEndDocument();
            xml.close();
        });
    }

    /**
     * Makes a prefix for ids, so that several files can stand in one HTML page. It is not random, so exporting again
     * gives the same file.
     */
    private static String prefix(Path file, String title, Map<Carried, String> carried) {
        return "clip-"
                + UUID.nameUUIDFromBytes((file.toAbsolutePath() + title + carried).getBytes(StandardCharsets.UTF_8))
                        .toString()
                        .substring(24)
                + "-";
    }

    private static void writing(Writing work) {
        try {
            work.run();
        } catch (XMLStreamException e) {
            throw new UncheckedIOException(e.getCause() instanceof IOException cause ? cause : new IOException(e));
        }
    }

    /** Writes an element. The attributes are names and values in turn. An empty value is left out. */
    private void element(String name, Writing content, String... attributes) {
        Cancellation.check();
        writing(() -> {
            xml.writeStartElement(name);
            for (int k = 0; k < attributes.length; k += 2) {
                if (!attributes[k + 1].isEmpty()) {
                    xml.writeAttribute(attributes[k], attributes[k + 1]);
                }
            }
            content.run();
            xml.writeEndElement();
            xml.writeCharacters("\n");
        });
    }

    /** Replaces the characters that XML cannot hold. */
    private static String legal(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", " ");
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String rgb(int colour) {
        return "#" + Integer.toHexString(colour | 0xff000000).substring(2);
    }

    private static String opacity(int colour) {
        return colour >>> 24 == 255 ? "" : number((colour >>> 24) / 255.0);
    }

    private static String rule(Shape shape) {
        return shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD ? "evenodd" : "";
    }

    private static String path(Shape shape) {
        StringBuilder text = new StringBuilder();
        double[] p = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            PathCommand command = PATH_COMMANDS.get(path.currentSegment(p));
            text.append(command.letter);
            for (int k = 0; k < command.coordinates; k++) {
                text.append(k == 0 ? "" : " ").append(number(p[k]));
            }
        }
        return text.isEmpty() ? "M0 0" : text.toString();
    }

    @Override
    public void fill(Shape shape, int colour) {
        element(
                "path",
                () -> {},
                "d",
                path(shape),
                "fill",
                rgb(colour),
                "fill-opacity",
                opacity(colour),
                "fill-rule",
                rule(shape));
    }

    @Override
    public void stroke(Shape shape, Pen pen) {
        element(
                "path",
                () -> {},
                "d",
                path(shape),
                "fill",
                "none",
                "stroke",
                rgb(pen.colour()),
                "stroke-opacity",
                opacity(pen.colour()),
                "stroke-width",
                number(pen.width()),
                "stroke-dasharray",
                Arrays.stream(pen.dashes()).mapToObj(SvgSurface::number).collect(Collectors.joining(" ")));
    }

    @Override
    public void image(int[] pixels, int width, Rectangle2D box) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            Png.write(
                    png,
                    pixels,
                    width,
                    pixels.length / width,
                    ExportOptions.SCREEN_DPI,
                    Map.of("Software", "RankOne Explorer"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        element(
                "image",
                () -> xml.writeAttribute(
                        "xlink",
                        "http://www.w3.org/1999/xlink",
                        "href",
                        "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray())),
                "x",
                number(box.getX()),
                "y",
                number(box.getY()),
                "width",
                number(box.getWidth()),
                "height",
                number(box.getHeight()),
                "preserveAspectRatio",
                "none",
                "image-rendering",
                "optimizeSpeed");
    }

    @Override
    public void text(String text, double x, double y, Type type, Anchor anchor) {
        if (text.isBlank()) {
            return;
        }
        fill(Typeface.outline(text, x, y, type, anchor), type.colour());
        double[] place = new double[6];
        Typeface.baseline(text, x, y, type, anchor).getMatrix(place);
        element(
                "text",
                () -> xml.writeCharacters(legal(text)),
                "transform",
                Arrays.stream(place).mapToObj(SvgSurface::number).collect(Collectors.joining(" ", "matrix(", ")")),
                "font-size",
                number(type.size()),
                "font-family",
                "sans-serif",
                "textLength",
                number(width(text, type)),
                "fill-opacity",
                "0");
    }

    @Override
    public double width(String text, Type type) {
        return Typeface.width(text, type);
    }

    @Override
    public void within(Rectangle2D box, Runnable drawing) {
        masked(
                box,
                0,
                () -> element(
                        "g",
                        drawing::run,
                        "transform",
                        "translate(" + number(box.getX()) + " " + number(box.getY()) + ")"));
    }

    @Override
    public void masked(Shape kept, int paper, Runnable drawing) {
        String id = prefix + clips++;
        element("clipPath", () -> element("path", () -> {}, "d", path(kept), "clip-rule", rule(kept)), "id", id);
        element("g", drawing::run, "clip-path", "url(#" + id + ")");
    }

    @Override
    public double density() {
        return density;
    }
}
