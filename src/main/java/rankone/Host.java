package rankone;

/** The operating systems that the program must tell apart. */
public enum Host {
    LINUX,
    MAC,
    WINDOWS,
    OTHER;

    public static Host current() {
        return named(System.getProperty("os.name", ""));
    }

    static Host named(String name) {
        if (name.startsWith("Linux")) {
            return LINUX;
        }
        if (name.startsWith("Mac")) {
            return MAC;
        }
        return name.startsWith("Windows") ? WINDOWS : OTHER;
    }
}
