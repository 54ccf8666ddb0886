/** The list of the families, each of which lies in a package below this one. */
@org.jspecify.annotations.NullMarked
package rankone.family;
