/** Constellations: messages to lattice points and samples, and back. */
@NullMarked
package org.leechcodes.constellation;

import org.jspecify.annotations.NullMarked;
