/**
 * The blind search for frames in samples at symbol rate, which have no preamble.
 *
 * <p>A <em>signature</em> scores how much some samples look like a frame. <em>Acquisition</em>
 * tries starts, gains and angles in the order of their scores, and <em>calibration</em> proves one
 * by decoding a packet. The <em>synchroniser</em> then holds that <em>lock</em> until frames stop
 * scoring.
 */
@NullMarked
package org.leechcodes.io.modem.search;

import org.jspecify.annotations.NullMarked;
