/** What the kernels share: division by multiplication, and the choice of scalar or vector code. */
@NullMarked
package org.leechcodes.arithmetic;

import org.jspecify.annotations.NullMarked;
