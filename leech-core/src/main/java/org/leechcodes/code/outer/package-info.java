/**
 * The Reed–Solomon code of the guard, over a prime field of up to 26 bits. This package is
 * internal.
 */
@NullMarked
package org.leechcodes.code.outer;

import org.jspecify.annotations.NullMarked;
