/**
 * Compiles a matrix into segments, stages and nodes. {@link org.leechcodes.decode} defines those
 * words.
 */
@NullMarked
package org.leechcodes.decode.plan;

import org.jspecify.annotations.NullMarked;
