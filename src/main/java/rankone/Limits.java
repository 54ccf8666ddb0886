package rankone;

/** The sizes past which input is refused, before anything is allocated for it. */
public final class Limits {
    /** The most rows or columns of a matrix. */
    public static final int SIDE = 4096;

    /** The largest d at which a finite-element problem may hold d² numbers, such as the matrix G. */
    public static final int PDE_SIZE = 1023;

    /**
     * The largest d of a finite-element problem in two dimensions. Above {@link #PDE_SIZE} it is held as factors only.
     */
    public static final int FACTORED_SIZE = 1_000_000;

    public static final int DIMENSIONS = 200;
    public static final int TERMS = 20_000;
    public static final int SURVEY_SEEDS = 1_000_000;
    public static final long FILE_BYTES = 512L << 20;
    public static final int FORMULA_LENGTH = 2000;
    public static final int NESTING = 64;
    public static final int IMAGE_SIDE = 12_000;

    /** The lessons of a course. */
    public static final int LESSONS = 200;

    /** The tries of a lesson in a course, and the choices of a prediction. */
    public static final int TRIES = 30;

    /** The characters of a lesson in a course, without its experiment. */
    public static final int LESSON_LENGTH = 50_000;

    public static final int TITLE_LENGTH = 200;

    /** The bytes of a course's file. Every course in the state folder is read at each launch. */
    public static final long COURSE_BYTES = 32L << 20;

    private Limits() {}

    public static void checkShape(long rows, long columns) {
        if (rows < 1 || columns < 1) {
            throw new InputException("The matrix is empty: it is " + rows + "×" + columns + ".");
        }
        if (rows > SIDE || columns > SIDE) {
            throw new InputException(
                    "The matrix is " + rows + "×" + columns + ", but the limit is " + SIDE + " a side.");
        }
    }

    /** Whether work of this many bytes leaves the rest of the program room in the heap. */
    public static boolean fitsHeap(double bytes) {
        return bytes <= 0.8 * (double) Runtime.getRuntime().maxMemory();
    }

    /** Refuses work that would not fit the heap; {@code what} starts the sentence. */
    public static void checkHeap(double bytes, String what) {
        if (!fitsHeap(bytes)) {
            long needed = (long) Math.ceil(bytes / 0.8 / (1 << 20));
            throw InputException.wouldFillHeap(what + " needs a heap of about " + needed + " MB, and Java has "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB. Make it smaller, or start Java with -Xmx"
                    + (needed / 1024 + 1) + "g.");
        }
    }
}
