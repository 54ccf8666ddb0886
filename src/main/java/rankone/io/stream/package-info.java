/** What the readers share: the bytes and text of a file, its numbers, and the refusals. */
@org.jspecify.annotations.NullMarked
package rankone.io.stream;
