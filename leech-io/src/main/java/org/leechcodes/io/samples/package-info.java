/** Files of samples: SigMF, NumPy and raw. */
@NullMarked
package org.leechcodes.io.samples;

import org.jspecify.annotations.NullMarked;
