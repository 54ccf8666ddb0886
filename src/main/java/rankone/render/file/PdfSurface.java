package rankone.render.file;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import rankone.Cancellation;
import rankone.io.picture.Carried;
import rankone.io.picture.Pdf;
import rankone.io.picture.Png;
import rankone.render.ExportOptions;
import rankone.render.Surface;
import rankone.render.Typeface;

/** Writes a PDF of one page. Text is drawn as outlines, and is there again unseen, as in {@link SvgSurface}. */
final class PdfSurface implements Surface {
    private final PDDocument document;
    private final PDPageContentStream page;
    private final UnseenText unseen;
    private final double density;
    private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();

    private interface Writing {
        void run() throws IOException;
    }

    private PdfSurface(PDDocument document, PDPageContentStream page, UnseenText unseen, double density) {
        this.document = document;
        this.page = page;
        this.unseen = unseen;
        this.density = density;
    }

    /**
     * Writes a drawing as a PDF. The carried texts are attached to it, so that the file can be opened
     * again.
     */
    static void write(
            OutputStream out,
            ExportOptions options,
            String title,
            Map<Carried, String> carried,
            Consumer<Surface> drawing)
            throws IOException {
        double point = 72 / options.dpi();
        try (PDDocument document = new PDDocument()) {
            PDPage sheet = new PDPage(
                    new PDRectangle((float) (point * options.pixelWidth()), (float) (point * options.pixelHeight())));
            document.addPage(sheet);
            try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
                UnseenText unseen = new UnseenText(document, sheet.getResources());
                transform(page, new AffineTransform(point, 0, 0, -point, 0, point * options.pixelHeight()));
                page.setLineJoinStyle(1);
                drawing.accept(new PdfSurface(document, page, unseen, options.vectorDensity()));
                unseen.finish();
            }
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("RankOne Explorer");
            Pdf.attach(document, carried);
            // Object streams need PDF 1.5, which pdfLaTeX and some journals still refuse to include.
            document.save(out, org.apache.pdfbox.pdfwriter.compress.CompressParameters.NO_COMPRESSION);
        }
    }

    private static void transform(PDPageContentStream page, AffineTransform by) throws IOException {
        page.transform(new org.apache.pdfbox.util.Matrix(by));
    }

    /** Does some drawing, and restores the graphics state afterwards. */
    private void apart(Writing work) {
        Cancellation.check();
        try {
            page.saveGraphicsState();
            work.run();
            page.restoreGraphicsState();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void setOpacity(int colour) throws IOException {
        if (colour >>> 24 < 255) {
            page.setGraphicsStateParameters(opacities.computeIfAbsent(colour >>> 24, alpha -> {
                PDExtendedGraphicsState state = new PDExtendedGraphicsState();
                state.setNonStrokingAlphaConstant(alpha / 255f);
                state.setStrokingAlphaConstant(alpha / 255f);
                return state;
            }));
        }
    }

    /** Writes the path of a shape, and returns whether it is filled by the even-odd rule. */
    private boolean trace(Shape shape) throws IOException {
        PathIterator path = shape.getPathIterator(null);
        float x = 0;
        float y = 0;
        if (path.isDone()) {
            page.moveTo(0, 0);
        }
        for (float[] p = new float[6]; !path.isDone(); path.next()) {
            int kind = path.currentSegment(p);
            for (int k = 0; k < p.length; k++) {
                p[k] = (float) (Math.rint(100.0 * p[k]) / 100);
            }
            switch (kind) {
                case PathIterator.SEG_MOVETO -> page.moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(p[0], p[1]);
                case PathIterator.SEG_QUADTO ->
                    page.curveTo(
                            (x + 2 * p[0]) / 3,
                            (y + 2 * p[1]) / 3,
                            (p[2] + 2 * p[0]) / 3,
                            (p[3] + 2 * p[1]) / 3,
                            p[2],
                            p[3]);
                case PathIterator.SEG_CUBICTO -> page.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                default -> page.closePath();
            }
            int last = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
            x = p[last];
            y = p[last + 1];
        }
        return path.getWindingRule() == PathIterator.WIND_EVEN_ODD;
    }

    @Override
    public void fill(Shape shape, int colour) {
        apart(() -> {
            setOpacity(colour);
            page.setNonStrokingColor(new java.awt.Color(colour));
            if (trace(shape)) {
                page.fillEvenOdd();
            } else {
                page.fill();
            }
        });
    }

    @Override
    public void stroke(Shape shape, Pen pen) {
        apart(() -> {
            setOpacity(pen.colour());
            page.setStrokingColor(new java.awt.Color(pen.colour()));
            page.setLineWidth((float) pen.width());
            page.setLineDashPattern(pen.floats(), 0);
            trace(shape);
            page.stroke();
        });
    }

    @Override
    public void image(int[] pixels, int width, Rectangle2D box) {
        BufferedImage image = new BufferedImage(
                width,
                pixels.length / width,
                Png.isOpaque(pixels) ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, width, image.getHeight(), pixels);
        apart(() -> page.drawImage(
                LosslessFactory.createFromImage(document, image),
                (float) box.getX(),
                (float) box.getMaxY(),
                (float) box.getWidth(),
                (float) -box.getHeight()));
    }

    @Override
    public void text(String text, double x, double y, Type type, Anchor anchor) {
        if (text.isBlank()) {
            return;
        }
        fill(Typeface.outline(text, x, y, type, anchor), type.colour());
        AffineTransform place = Typeface.baseline(text, x, y, type, anchor);
        place.scale(width(text, type) / text.codePointCount(0, text.length()), -type.size());
        apart(() -> {
            transform(page, place);
            unseen.show(page, text);
        });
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
                () -> apart(() -> {
                    transform(page, AffineTransform.getTranslateInstance(box.getX(), box.getY()));
                    drawing.run();
                }));
    }

    @Override
    public void masked(Shape kept, int paper, Runnable drawing) {
        apart(() -> {
            if (trace(kept)) {
                page.clipEvenOdd();
            } else {
                page.clip();
            }
            drawing.run();
        });
    }

    @Override
    public double density() {
        return density;
    }
}
