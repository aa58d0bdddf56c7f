/**
 * How a stream of bytes lies in frames: numbered, checksummed and whitened packets, each with a
 * hash of the stream before it.
 */
@NullMarked
package org.leechcodes.io.modem.packets;

import org.jspecify.annotations.NullMarked;
