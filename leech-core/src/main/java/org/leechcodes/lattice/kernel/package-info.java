/** Chooses between the scalar and the vector searches of the quantizers. */
@NullMarked
package org.leechcodes.lattice.kernel;

import org.jspecify.annotations.NullMarked;
