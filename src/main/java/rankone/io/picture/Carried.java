package rankone.io.picture;

/** The JSON texts that an exported picture carries. They are written in this order. */
public enum Carried {
    /**
     * The titles, ranges and size that the figure was given. They stand apart from the experiment, so a release that
     * does not know them opens the file too.
     */
    CHOICES("rankone-figure", "figure"),
    /** The name of the student who hands the figure in. */
    AUTHOR("rankone-author", "author"),
    EXPERIMENT("rankone", "experiment");

    private final String keyword;
    private final String element;

    Carried(String keyword, String element) {
        this.keyword = keyword;
        this.element = element;
    }

    /** The keyword of the PNG's text chunk. */
    public String keyword() {
        return keyword;
    }

    /** The name of the PDF's attachment. */
    String attachment() {
        return keyword + ".json";
    }

    /** The name of the element in the SVG's metadata. */
    String element() {
        return element;
    }

    String namespace() {
        return "urn:rankone:" + element;
    }
}
