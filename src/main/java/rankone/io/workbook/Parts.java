package rankone.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import rankone.io.stream.BoundedXml;
import rankone.io.stream.NumberText;
import rankone.io.stream.Refusals;
import rankone.io.stream.VariableFile;

/**
 * The XML files within a workbook's archive, and the relations between them.
 *
 * @param entries by their {@link #key}
 */
record Parts(ZipFile zip, Map<String, ZipEntry> entries) {
    private static final String USUAL_WORKBOOK = "xl/workbook.xml";

    /** The most bytes between two tags. Excel allows a cell 32,767 characters, so no true workbook comes near it. */
    private static final int LONGEST = 1 << 20;

    private static final String TOO_LONG = "One of its texts is longer than the limit of " + (LONGEST >> 20)
            + " MiB. Save the sheet as CSV, or paste its cells.";

    /** A link from one part to another. */
    record Relation(String id, String type, String target) {}

    /** Hears of each start and each end of an element, and returns whether to go on. */
    @FunctionalInterface
    interface Visitor {
        boolean visit(BoundedXml xml) throws IOException;
    }

    static Parts of(ZipFile zip) {
        Map<String, ZipEntry> entries = new HashMap<>();
        zip.stream().forEach(entry -> entries.putIfAbsent(key(entry.getName()), entry));
        return new Parts(zip, entries);
    }

    /** The names of parts ignore letter case, and some writers put backslashes in them, or a slash before them. */
    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    /** The main part, which the archive's own links name. In a document or a presentation it links to no sheet. */
    Optional<String> workbook() throws IOException {
        for (String main : linked("", "officeDocument")) {
            if (!linked(main, "worksheet").isEmpty()) {
                return Optional.of(main);
            }
        }
        return Optional.of(USUAL_WORKBOOK).filter(usual -> size(usual) >= 0);
    }

    /** The size of a part, or −1 if there is none. {@code Archive} has checked that it is true. */
    long size(String part) {
        ZipEntry entry = entries.get(key(part));
        return entry == null ? -1 : entry.getSize();
    }

    InputStream open(String part) throws IOException {
        if (size(part) < 0) {
            throw Refusals.damaged("its part " + Refusals.quote(part) + " is missing");
        }
        return zip.getInputStream(entries.get(key(part)));
    }

    void read(String part, Visitor visitor) throws IOException {
        try (InputStream in = open(part);
                BoundedXml xml = new BoundedXml(in, LONGEST, TOO_LONG)) {
            while (xml.nextTag() && visitor.visit(xml)) {
                xml.allow(LONGEST, TOO_LONG);
            }
        }
    }

    /** The links from a part, with their targets as paths in the archive. */
    List<Relation> relations(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Relation> relations = new ArrayList<>();
        if (size(list) >= 0) {
            read(list, xml -> {
                if (xml.starts("Relationship")) {
                    String target = xml.attribute("Target").replace('\\', '/');
                    String type = xml.attribute("Type");
                    relations.add(new Relation(
                            xml.attribute("Id"),
                            type.substring(type.lastIndexOf('/') + 1),
                            target.startsWith("/")
                                    ? target.substring(1)
                                    : (folder + target).replace("/./", "/").replaceAll("[^/]++/\\.\\./", "")));
                }
                return relations.size() <= VariableFile.MOST_VARIABLES;
            });
        }
        return relations;
    }

    /** The parts of one type that a part links to, if they are there. */
    List<String> linked(String part, String type) throws IOException {
        return relations(part).stream()
                .filter(relation -> relation.type.equals(type) && size(relation.target) >= 0)
                .map(Relation::target)
                .toList();
    }

    static boolean isTrue(String value) {
        return value.equals("1") || value.equals("true");
    }

    /** The value of a whole number, or {@code otherwise} for any other text. */
    static int whole(String text, int otherwise) {
        long value = NumberText.whole(text);
        return value < 0 || value > Integer.MAX_VALUE ? otherwise : (int) value;
    }
}
