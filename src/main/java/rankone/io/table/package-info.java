/** Delimited text, as people and spreadsheets save it. */
@org.jspecify.annotations.NullMarked
package rankone.io.table;
