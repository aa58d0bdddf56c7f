/** Plumbing that the project's modules share. It is not part of the stable API. */
@NullMarked
package org.leechcodes.io.internal;

import org.jspecify.annotations.NullMarked;
