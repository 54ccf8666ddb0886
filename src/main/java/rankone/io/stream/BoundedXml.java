package rankone.io.stream;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.MissingResourceException;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import rankone.Cancellation;
import rankone.InputException;

/**
 * Reads the XML of a file from anyone. It follows no reference to another file, and reads only as many bytes as it is
 * allowed, because the parser would hold a huge attribute or comment whole.
 */
public final class BoundedXml implements Closeable {
    private static final int MAX_DEPTH = 10_000;
    private static final int MAX_ATTRIBUTES = 10_000;

    private final InputStream source;
    private final XMLStreamReader xml;
    private long allowed;
    private String refusal;

    /** Starts to read. {@code refusal} is the message if more than {@code bytes} are needed. */
    public BoundedXml(InputStream in, long bytes, String refusal) throws IOException {
        source = in;
        allowed = bytes;
        this.refusal = refusal;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        // A DTD could name other files, or expand without end.
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // The JDK's default limits differ between versions. Without a DTD an entity is one character, such as &lt;, so
        // the limit on bytes covers entities too, and zero switches their own limits off.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.entityExpansionLimit", 0);
        factory.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
        factory.setProperty("jdk.xml.elementAttributeLimit", MAX_ATTRIBUTES);
        PushbackInputStream marked = new PushbackInputStream(new Counted(), 3);
        byte[] head = marked.readNBytes(3);
        Charset charset = Text.markedCharset(head).orElse(StandardCharsets.UTF_8);
        int mark = Text.markedCharset(head).isEmpty() ? 0 : charset.equals(StandardCharsets.UTF_8) ? 3 : 2;
        marked.unread(head, mark, head.length - mark);
        try {
            // The parser prints a fault of encoding itself, so it is given characters.
            xml = factory.createXMLStreamReader(new InputStreamReader(marked, charset));
        } catch (XMLStreamException e) {
            throw malformed();
        }
    }

    private final class Counted extends InputStream {
        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 255;
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
            Cancellation.check();
            int count = source.read(bytes, from, length);
            allowed -= Math.max(0, count);
            if (allowed < 0) {
                throw new InputException(refusal);
            }
            return count;
        }
    }

    /** Allows this many bytes from here on. */
    public void allow(long bytes, String otherwise) {
        allowed = bytes;
        refusal = otherwise;
    }

    private static InputException malformed() {
        return Refusals.damaged("it is not well-formed XML");
    }

    private int next() {
        try {
            return xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
        } catch (XMLStreamException | MissingResourceException e) {
            throw malformed();
        }
    }

    /** Moves to the next start or end of an element, and returns whether there is one. */
    public boolean nextTag() {
        int event = next();
        while (event != XMLStreamConstants.START_ELEMENT
                && event != XMLStreamConstants.END_ELEMENT
                && event != XMLStreamConstants.END_DOCUMENT) {
            event = next();
        }
        return event != XMLStreamConstants.END_DOCUMENT;
    }

    /** Whether an element of this name starts here, in any namespace. */
    public boolean starts(String name) {
        return xml.isStartElement() && xml.getLocalName().equals(name);
    }

    public boolean ends(String name) {
        return xml.isEndElement() && xml.getLocalName().equals(name);
    }

    public boolean startsIn(String namespace) {
        return xml.isStartElement() && namespace.equals(xml.getNamespaceURI());
    }

    /** The value of an attribute of the element that starts here, or an empty text. */
    public String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** Reads the text of the element that starts here, up to the next tag. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (int event = next();
                event != XMLStreamConstants.END_ELEMENT
                        && event != XMLStreamConstants.START_ELEMENT
                        && event != XMLStreamConstants.END_DOCUMENT;
                event = next()) {
            if (event != XMLStreamConstants.COMMENT && xml.hasText()) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
