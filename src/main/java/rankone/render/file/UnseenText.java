package rankone.render.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** A font inside a PDF whose glyphs are blank, with one code for each character that is used. It makes outlines searchable. */
final class UnseenText {
    private static final int CODES = 255;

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
    @SuppressWarnings("deprecation") // PDFBox has no other way to show text in a Type 3 font.
    void show(PDPageContentStream page, String text) throws IOException {
        StringBuilder codes = new StringBuilder();
        text.codePoints().forEach(character -> {
            if (!characters.contains(character) && characters.size() < CODES) {
                characters.add(character);
            }
            codes.append(code(Math.max(0, characters.indexOf(character))));
        });
        page.appendRawCommands("BT /Unseen 1 Tf <" + codes + "> Tj ET\n");
    }

    private static String code(int index) {
        return HexFormat.of().toHexDigits((byte) (index + 1));
    }

    void finish() throws IOException {
        COSArray names = new COSArray();
        COSArray widths = new COSArray();
        names.add(COSInteger.ONE);
        StringBuilder map = new StringBuilder(
                "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Unseen def /CMapType 2 def\n1 begincodespacerange <00> <ff> endcodespacerange\n");
        for (int k = 0; k < characters.size(); k++) {
            names.add(COSName.getPDFName("blank"));
            widths.add(COSInteger.get(1000));
            map.append("1 beginbfchar <")
                    .append(code(k))
                    .append("> <")
                    .append(HexFormat.of()
                            .formatHex(Character.toString(characters.get(k)).getBytes(StandardCharsets.UTF_16BE)))
                    .append("> endbfchar\n");
        }
        COSDictionary glyphs = new COSDictionary();
        glyphs.setItem("blank", stream("1000 0 0 0 0 0 d1"));
        COSDictionary encoding = new COSDictionary();
        encoding.setItem(COSName.DIFFERENCES, names);
        COSArray scale = new COSArray();
        scale.setFloatArray(new float[] {0.001f, 0, 0, 0.001f, 0, 0});
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE3);
        font.setItem(COSName.FONT_BBOX, new PDRectangle(1000, 1000));
        font.setItem(COSName.FONT_MATRIX, scale);
        font.setItem(COSName.CHAR_PROCS, glyphs);
        font.setItem(COSName.ENCODING, encoding);
        font.setInt(COSName.FIRST_CHAR, 1);
        font.setInt(COSName.LAST_CHAR, characters.size());
        font.setItem(COSName.WIDTHS, widths);
        font.setItem(COSName.TO_UNICODE, stream(map + "endcmap CMapName currentdict /CMap defineresource pop end end"));
    }

    private COSStream stream(String content) throws IOException {
        COSStream stream = document.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream()) {
            out.write(content.getBytes(StandardCharsets.US_ASCII));
        }
        return stream;
    }
}
