package rankone.io;

import java.io.IOException;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Limits;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Refusals;
import rankone.io.stream.VariableFile;

/** Checks zip files, such as NumPy's .npz and Excel's .xlsx, before they are read. */
final class Archive {
    private Archive() {}

    /**
     * Returns the names of the entries. Each is unpacked once and discarded, because the stated sizes may be false and
     * nothing else compares the checksums.
     */
    static List<String> check(FileBytes source) throws IOException {
        if (source.gzip()) {
            throw new InputException("It is an archive inside a gzip file. Unpack it once.");
        }
        try (ZipFile zip = new ZipFile(source.file().toFile())) {
            if (zip.size() > VariableFile.MOST_VARIABLES) {
                throw new InputException(
                        "It holds more than " + VariableFile.MOST_VARIABLES + " parts. Save the matrix alone.");
            }
            long total = 0;
            byte[] buffer = new byte[FileBytes.BUFFER];
            for (ZipEntry entry : zip.stream().toList()) {
                long before = total;
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        Cancellation.check();
                        total += count;
                        if (total > Limits.FILE_BYTES) {
                            throw FileBytes.unpacksTooFar();
                        }
                    }
                    if (in.getChecksum().getValue() != entry.getCrc() || total - before != entry.getSize()) {
                        throw Refusals.damaged("a part fails its checksum");
                    }
                }
            }
            return zip.stream().map(ZipEntry::getName).toList();
        } catch (IllegalArgumentException e) {
            throw Refusals.damaged("the name of a part is not readable");
        }
    }
}
