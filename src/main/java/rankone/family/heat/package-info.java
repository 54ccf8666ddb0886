/** The heat equation on a rod, for all times at once, and perhaps for all conductivities too. */
@NullMarked
package rankone.family.heat;

import org.jspecify.annotations.NullMarked;
