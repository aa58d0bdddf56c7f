/** What the project's own modules share. It is not part of the stable API. */
@NullMarked
package org.leechcodes.sim.internal;

import org.jspecify.annotations.NullMarked;
