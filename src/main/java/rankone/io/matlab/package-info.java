/** MATLAB's level 5 files. */
@org.jspecify.annotations.NullMarked
package rankone.io.matlab;
