/** Results as files and tables: the versioned JSON format, CSV, locking and merging. */
@NullMarked
package org.leechcodes.sim.results;

import org.jspecify.annotations.NullMarked;
