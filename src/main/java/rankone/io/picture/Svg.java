package rankone.io.picture;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import rankone.io.stream.BoundedXml;
import rankone.io.stream.FileBytes;

/** Writes and reads the JSON that an exported SVG holds in its metadata. */
public final class Svg {
    private static final Pattern NOT_ASCII = Pattern.compile("[^\\n -~]");

    /** The bytes within which the experiment must start. The program writes it before the drawing. */
    private static final int SEARCHED = 16 << 20;

    private Svg() {}

    static boolean starts(String head) {
        return head.matches("(?s)(\357\273\277)?\\s*+<(\\?xml|svg|!--|!DOCTYPE svg).*") && head.contains("<svg");
    }

    /** Writes the JSON as XML text. JSON's own escapes stand for the characters that XML cannot hold. */
    public static void writeText(XMLStreamWriter xml, Carried what, String json) throws XMLStreamException {
        xml.writeStartElement("rankone", what.element(), what.namespace());
        xml.writeNamespace("rankone", what.namespace());
        xml.writeCharacters(NOT_ASCII
                .matcher(json)
                .replaceAll(found -> found.group()
                        .chars()
                        .mapToObj(
                                c -> "\\\\u" + Integer.toHexString(0x10000 | c).substring(1))
                        .collect(Collectors.joining())));
        xml.writeEndElement();
    }

    static Optional<String> text(FileBytes source, Carried wanted) throws IOException {
        try (InputStream in = source.open();
                BoundedXml xml = new BoundedXml(
                        in,
                        SEARCHED,
                        "It carries no experiment within its first " + (SEARCHED >> 20)
                                + " MiB, which is the limit of the search.")) {
            while (xml.nextTag()) {
                if (xml.startsIn(wanted.namespace())) {
                    xml.allow(SavedInPicture.longest(), SavedInPicture.tooLong().reason());
                    return Optional.of(xml.text());
                }
                if (xml.startsIn(Carried.EXPERIMENT.namespace())) {
                    // The experiment is the last text, and the drawing after it may be long.
                    break;
                }
            }
            return Optional.empty();
        }
    }
}
