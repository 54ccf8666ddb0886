/** The Fokker–Planck equations of FENE polymers, which the paper was written for. */
@NullMarked
package rankone.family.polymer;

import org.jspecify.annotations.NullMarked;
