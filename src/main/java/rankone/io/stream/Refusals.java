package rankone.io.stream;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Limits;

/** The refusals that the readers share. A reader gives the cause, and {@link #reading} adds the file's name. */
public final class Refusals {
    public static final String FILE_LIMIT = (Limits.FILE_BYTES >> 20) + " MiB";
    private static final int LONGEST_QUOTE = 40;

    @FunctionalInterface
    public interface Reading<T> {
        T get() throws IOException;
    }

    private Refusals() {}

    public static <T> T reading(String name, Reading<T> reading) {
        try {
            return explaining(reading);
        } catch (InputException e) {
            throw new InputException("Cannot read " + name + ". " + e.reason(), e);
        }
    }

    /** Reads, and turns any failure into a refusal that gives the cause alone. */
    public static <T> T explaining(Reading<T> reading) {
        try {
            return reading.get();
        } catch (EOFException e) {
            throw new InputException(cutShort().reason(), e);
        } catch (ZipException e) {
            throw new InputException(
                    damaged("its compressed data do not unpack").reason(), e);
        } catch (IOException e) {
            // An interrupt closes a file channel, which then reports a failure of its own.
            Cancellation.check();
            throw new InputException(cause(e), e);
        } catch (OutOfMemoryError e) {
            // Limits knows the size of the heap, but not what else is in it.
            throw new InputException("Java ran out of memory. Make it smaller, or start Java with a larger -Xmx.", e);
        }
    }

    public static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "There is no such file. Check its name and folder.";
        }
        if (e instanceof AccessDeniedException) {
            return "Permission is denied. Check the permissions of the file and its folder.";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return "The system reports: " + (reason == null ? "an input or output error" : reason) + ".";
    }

    public static InputException cutShort() {
        return new InputException("The file ends too early. Save or copy it again.");
    }

    public static InputException damaged(String how) {
        return new InputException("The file is damaged: " + how + ". Save or copy it again.");
    }

    public static InputException complex() {
        return new InputException("It holds complex numbers. Save the real part or the modulus instead.");
    }

    static InputException notFinite(String place, String value) {
        return new InputException(
                "At " + place + ", " + value + " is not a finite number. Replace it, or remove its row or column.");
    }

    /** Returns the entry of row i and column j, both from 0, or refuses it if it is not finite. */
    public static double finite(double value, int i, int j) {
        if (!Double.isFinite(value)) {
            throw notFinite("row " + (i + 1) + ", column " + (j + 1), Double.toString(value));
        }
        return value;
    }

    /** Refuses a shape that is past the limits or would not fit the heap. */
    public static void checkRoom(long rows, long columns) {
        try {
            Limits.checkShape(rows, columns);
        } catch (InputException e) {
            String advice = rows < 1 || columns < 1 ? " Save one with entries." : " Save a smaller part of it.";
            throw new InputException(e.reason() + advice, e);
        }
        Limits.checkHeap(8.0 * (double) (rows * columns), "A " + rows + "×" + columns + " matrix");
    }

    /** Text from a file, made short and printable. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return "\"" + shown.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}]", "?") + "\"";
    }
}
