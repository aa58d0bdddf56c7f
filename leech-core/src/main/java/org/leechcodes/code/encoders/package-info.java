/**
 * Systematic encoders: along the chain of a dual-diagonal matrix, and by sparse elimination for any
 * other.
 */
@NullMarked
package org.leechcodes.code.encoders;

import org.jspecify.annotations.NullMarked;
