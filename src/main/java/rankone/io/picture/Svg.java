package rankone.io.picture;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import rankone.Cancellation;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Refusals;

/** Writes and reads the JSON that an exported SVG holds in its metadata. */
public final class Svg {
    private static final String NAMESPACE = "urn:rankone:experiment";
    private static final Pattern NOT_ASCII = Pattern.compile("[^\\n -~]");

    private Svg() {}

    static boolean starts(String head) {
        return head.matches("(?s)(\357\273\277)?\\s*+<(\\?xml|svg|!--|!DOCTYPE svg).*") && head.contains("<svg");
    }

    /** Writes the JSON as XML text. JSON's own escapes stand for the characters that XML cannot hold. */
    public static void writeText(XMLStreamWriter xml, String json) throws XMLStreamException {
        xml.writeStartElement("rankone", "experiment", NAMESPACE);
        xml.writeNamespace("rankone", NAMESPACE);
        xml.writeCharacters(NOT_ASCII
                .matcher(json)
                .replaceAll(found -> found.group()
                        .chars()
                        .mapToObj(
                                c -> "\\\\u" + Integer.toHexString(0x10000 | c).substring(1))
                        .collect(Collectors.joining())));
        xml.writeEndElement();
    }

    static Optional<String> text(FileBytes source) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        // A DTD could name other files, or expand without end.
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // The parser prints a fault of encoding itself, so it is given characters.
        try (Reader in = new InputStreamReader(source.open(), StandardCharsets.UTF_8);
                PushbackReader marked = new PushbackReader(in)) {
            int first = marked.read();
            if (first != '\uFEFF') {
                marked.unread(first);
            }
            for (XMLStreamReader xml = factory.createXMLStreamReader(marked); xml.hasNext(); ) {
                Cancellation.check();
                if (xml.next() == XMLStreamConstants.START_ELEMENT && NAMESPACE.equals(xml.getNamespaceURI())) {
                    return Optional.of(xml.getElementText());
                }
            }
            return Optional.empty();
        } catch (XMLStreamException | MissingResourceException e) {
            throw Refusals.damaged("it is not well-formed XML");
        }
    }
}
