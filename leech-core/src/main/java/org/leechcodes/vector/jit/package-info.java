/** What the JVM can do with vectors: the width to use, and the warming that the JIT needs. */
@NullMarked
package org.leechcodes.vector.jit;

import org.jspecify.annotations.NullMarked;
