/**
 * Sends the modem's packets over a radio, and finds them again in a bare capture.
 *
 * <p>A <em>symbol</em> is a complex number, sent as a root-raised-cosine pulse. A <em>block</em> is
 * a <em>sync word</em>, from version 2 on a <em>header</em>, and then data symbols, with a
 * <em>pilot</em> now and then. A <em>burst</em> is a run of blocks and a closing sync word. Sync
 * words, headers and pilots are the <em>reference</em> symbols.
 *
 * <p>The receiver removes the DC offset, blanks clicks, and searches the band for a sync word. It
 * then reads each block by itself, from the reference symbols in it and the next sync word: the
 * frequency and its drift from their periodogram, the timing as a straight line, and the phase and
 * gain as smoothed curves. No loop has to settle, so the first block is as good as any, and a
 * damaged one cannot harm the next. Only the echoes and the noise variance are estimated from
 * several blocks together.
 *
 * <p>Every array of complex numbers has each real part followed by its imaginary part. Positions
 * are in complex samples, and frequencies in cycles a symbol.
 */
@NullMarked
package org.leechcodes.radio;

import org.jspecify.annotations.NullMarked;
