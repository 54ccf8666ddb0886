/** What every figure of a run is made from, and the parts that they share. */
@org.jspecify.annotations.NullMarked
package rankone.figure;
