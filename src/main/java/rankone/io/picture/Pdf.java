package rankone.io.picture;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import rankone.InputException;
import rankone.io.stream.FileBytes;

/** Reads the JSON that an exported PDF holds as an attachment. */
public final class Pdf {
    /**
     * PDFBox's logger, which is silenced because it reports every flaw that it mends. It is kept in a field, or its
     * level would be forgotten.
     */
    private static final Logger LOG = Logger.getLogger("org.apache.pdfbox");

    private Pdf() {}

    public static void attach(PDDocument document, Map<Carried, String> texts) throws IOException {
        Map<String, PDComplexFileSpecification> named = new HashMap<>();
        for (Map.Entry<Carried, String> text : texts.entrySet()) {
            named.put(
                    text.getKey().attachment(),
                    attachment(document, text.getKey().attachment(), text.getValue()));
        }
        PDEmbeddedFilesNameTreeNode files = new PDEmbeddedFilesNameTreeNode();
        files.setNames(named);
        new PDDocumentNameDictionary(document.getDocumentCatalog()).setEmbeddedFiles(files);
    }

    private static PDComplexFileSpecification attachment(PDDocument document, String name, String json)
            throws IOException {
        PDEmbeddedFile content = new PDEmbeddedFile(
                document, new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), COSName.FLATE_DECODE);
        content.setSubtype("application/json");
        PDComplexFileSpecification file = new PDComplexFileSpecification();
        file.setFile(name);
        file.setFileUnicode(name);
        file.setEmbeddedFile(content);
        return file;
    }

    static Optional<String> text(FileBytes source, Carried wanted) throws IOException {
        PdfStreams.check(source);
        LOG.setLevel(Level.OFF);
        try (PDDocument document = load(source)) {
            PDEmbeddedFilesNameTreeNode files =
                    new PDDocumentNameDictionary(document.getDocumentCatalog()).getEmbeddedFiles();
            PDComplexFileSpecification file = files == null ? null : files.getValue(wanted.attachment());
            if (file == null) {
                return Optional.empty();
            }
            PDEmbeddedFile content = file.getEmbeddedFile();
            // PDFBox would unpack it whole, however large it grows.
            try (InputStream raw = content.getCOSObject().createRawInputStream();
                    InputStream in = content.getFilters().isEmpty() ? raw : new InflaterInputStream(raw)) {
                return Optional.of(new String(SavedInPicture.bounded(in), StandardCharsets.UTF_8));
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw new InputException("The PDF is damaged or encrypted. Export it again.", e);
        }
    }

    private static PDDocument load(FileBytes source) throws IOException {
        return source.isInArchive()
                ? Loader.loadPDF(source.head((int) source.size()))
                : Loader.loadPDF(source.file().toFile());
    }
}
