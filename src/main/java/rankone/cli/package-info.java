/** The command line. */
@org.jspecify.annotations.NullMarked
package rankone.cli;
