/** Error-rate figures, from result files, AFF3CT traces and CSV. */
@NullMarked
package org.leechcodes.sim.plot;

import org.jspecify.annotations.NullMarked;
