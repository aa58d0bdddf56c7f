/**
 * The one way in for most programs: choose a design or a scheme with {@link
 * org.leechcodes.codec.CodecBuilder}, and encode and decode batches with its {@link
 * org.leechcodes.codec.Codec}.
 */
@NullMarked
package org.leechcodes.codec;

import org.jspecify.annotations.NullMarked;
