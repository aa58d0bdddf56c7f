/** Monte Carlo campaigns whose counts depend on the seed alone. */
@NullMarked
package org.leechcodes.sim;

import org.jspecify.annotations.NullMarked;
