package rankone.render.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/**
 * A font inside a PDF that has one code for each character that is used, and draws every code as a space. It makes
 * outlines searchable. It is a TrueType font, because some publishers refuse Type 3.
 */
final class UnseenText {
    /** The font that PDFBox bundles. Only its space is embedded. */
    private static final String SOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    /** The width of that space, in thousandths of the size. */
    private static final int WIDTH = 278;

    /** The prefix of six capitals marks a subset of a font. */
    private static final String NAME = "RANKAA+LiberationSans";

    private static final int CODES = 0xfffe;

    private final PDDocument document;
    private final COSDictionary font = new COSDictionary();
    private final List<Integer> characters = new ArrayList<>(List.of((int) ' '));

    UnseenText(PDDocument document, PDResources resources) {
        this.document = document;
        COSDictionary fonts = new COSDictionary();
        fonts.setItem("Unseen", font);
        resources.getCOSObject().setItem(COSName.FONT, fonts);
    }

    /** Writes a text in this font. Each character takes a unit square. */
    @SuppressWarnings("deprecation") // PDFBox has no other way to show text in a font that it did not make.
    void show(PDPageContentStream page, String text) throws IOException {
        StringBuilder codes = new StringBuilder();
        text.codePoints().forEach(character -> {
            if (!characters.contains(character) && characters.size() < CODES) {
                characters.add(character);
            }
            codes.append(code(Math.max(0, characters.indexOf(character))));
        });
        page.appendRawCommands("BT /Unseen 1 Tf 3 Tr " + 100_000f / WIDTH + " Tz <" + codes + "> Tj ET\n");
    }

    private static String code(int index) {
        return HexFormat.of().toHexDigits((char) (index + 1));
    }

    void finish() throws IOException {
        COSArray descendants = new COSArray();
        descendants.add(glyphs());
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE0);
        font.setName(COSName.BASE_FONT, NAME);
        font.setItem(COSName.ENCODING, COSName.IDENTITY_H);
        font.setItem(COSName.DESCENDANT_FONTS, descendants);
        font.setItem(COSName.TO_UNICODE, stream(characterMap().getBytes(StandardCharsets.US_ASCII)));
    }

    /** The table that tells a reader which character each code stands for. */
    private String characterMap() {
        StringBuilder map = new StringBuilder(
                "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Unseen def /CMapType 2 def\n1 begincodespacerange <0000> <ffff> endcodespacerange\n");
        for (int k = 0; k < characters.size(); k++) {
            map.append("1 beginbfchar <")
                    .append(code(k))
                    .append("> <")
                    .append(HexFormat.of()
                            .formatHex(Character.toString(characters.get(k)).getBytes(StandardCharsets.UTF_16BE)))
                    .append("> endbfchar\n");
        }
        return map + "endcmap CMapName currentdict /CMap defineresource pop end end";
    }

    /** The part of the font that holds its glyphs. Glyph 1 is the space. */
    private COSDictionary glyphs() throws IOException {
        COSDictionary system = new COSDictionary();
        system.setString(COSName.REGISTRY, "Adobe");
        system.setString(COSName.ORDERING, "Identity");
        system.setInt(COSName.SUPPLEMENT, 0);
        ByteBuffer glyphOfCode = ByteBuffer.allocate(2 * (characters.size() + 1));
        for (int code = 1; code <= characters.size(); code++) {
            glyphOfCode.putChar(2 * code, (char) 1);
        }
        COSDictionary glyphs = new COSDictionary();
        glyphs.setItem(COSName.TYPE, COSName.FONT);
        glyphs.setItem(COSName.SUBTYPE, COSName.CID_FONT_TYPE2);
        glyphs.setName(COSName.BASE_FONT, NAME);
        glyphs.setItem(COSName.CIDSYSTEMINFO, system);
        glyphs.setInt(COSName.DW, WIDTH);
        glyphs.setItem(COSName.CID_TO_GID_MAP, stream(glyphOfCode.array()));
        glyphs.setItem(COSName.FONT_DESC, descriptor());
        return glyphs;
    }

    private COSDictionary descriptor() throws IOException {
        byte[] file = spaceAlone();
        COSStream embedded = stream(file);
        embedded.setInt(COSName.LENGTH1, file.length);
        COSDictionary descriptor = new COSDictionary();
        descriptor.setItem(COSName.TYPE, COSName.FONT_DESC);
        descriptor.setName(COSName.FONT_NAME, NAME);
        descriptor.setItem(COSName.FONT_BBOX, new PDRectangle(0, -200, WIDTH, 1000));
        descriptor.setItem(COSName.FONT_FILE2, embedded);
        // Flag 4 says that the font is not limited to Latin characters.
        descriptor.setInt(COSName.FLAGS, 4);
        descriptor.setInt(COSName.ITALIC_ANGLE, 0);
        descriptor.setInt(COSName.ASCENT, 800);
        descriptor.setInt(COSName.DESCENT, -200);
        descriptor.setInt(COSName.CAP_HEIGHT, 700);
        descriptor.setInt(COSName.STEM_V, 80);
        return descriptor;
    }

    private static byte[] spaceAlone() throws IOException {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(SOURCE));
                TrueTypeFont whole = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
            TTFSubsetter subset = new TTFSubsetter(whole, List.of("head", "hhea", "loca", "maxp", "glyf", "hmtx"));
            subset.add(' ');
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            subset.writeToStream(out);
            return out.toByteArray();
        }
    }

    private COSStream stream(byte[] content) throws IOException {
        COSStream stream = document.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream()) {
            out.write(content);
        }
        return stream;
    }
}
