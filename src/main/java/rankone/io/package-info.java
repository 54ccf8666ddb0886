/** Matrix files in and out: the formats told apart, and writes that are whole or not at all. */
@org.jspecify.annotations.NullMarked
package rankone.io;
