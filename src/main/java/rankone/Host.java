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
        return name.startsWith("Linux")
                ? LINUX
                : name.startsWith("Mac") ? MAC : name.startsWith("Windows") ? WINDOWS : OTHER;
    }
}
