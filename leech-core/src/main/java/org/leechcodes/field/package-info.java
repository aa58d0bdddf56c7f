/** Arithmetic modulo a prime p, the F_p of the paper's section I-A. */
@NullMarked
package org.leechcodes.field;

import org.jspecify.annotations.NullMarked;
