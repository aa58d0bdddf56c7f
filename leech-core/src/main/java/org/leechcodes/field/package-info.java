/** Arithmetic in prime fields. */
@NullMarked
package org.leechcodes.field;

import org.jspecify.annotations.NullMarked;
