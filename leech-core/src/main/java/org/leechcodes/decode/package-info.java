/**
 * Sum-product decoding over F_p, the iterative decoder of the paper's section VI.
 *
 * <p>Symbols and checks exchange <em>messages</em>: p numbers in proportion to the probabilities of
 * a symbol's values. A symbol's <em>prior</em> is the message from the channel. A symbol sends each
 * check the product of its prior and what the other checks said. A check answers with the
 * distribution of the value that the other symbols force, which is a cyclic convolution of their
 * messages, each permuted by its coefficient. After each <em>iteration</em> every symbol is
 * <em>decided</em> for its likeliest value, and decoding stops when all checks hold.
 *
 * <p>The <em>schedule</em> is the order of the updates. Flooding updates all checks, then all
 * symbols. The serial schedule uses the newest messages, and needs about a fifth of the iterations:
 *
 * <ul>
 *   <li>A <em>state</em> is a symbol of degree 2 that joins two neighbouring checks. Its value is
 *       the sum so far, as in the trellis of an accumulator.
 *   <li>A <em>segment</em> is a short run of checks joined by states. It is a tree, so one pass
 *       forwards and one backwards solve it exactly. Its other entries are its <em>edges</em>.
 *   <li>A <em>stage</em> is a group of segments of one shape that share no symbol.
 *   <li>A <em>node</em> holds a symbol's prior, and a <em>slot</em> for each edge's latest message.
 *   <li>The <em>plan</em> is all of that, compiled once for a matrix.
 * </ul>
 *
 * <p>A vector's <em>lanes</em> hold either different frames or a stage's segments of one frame.
 * Every kernel does the same arithmetic in the same order, so the results are equal bit for bit.
 *
 * <p>With <em>shortcuts</em>, the serial schedule keeps its nodes in 16 bits an entry, decodes a
 * binary code row by row on logarithms, and gives up on a frame that has <em>stalled</em>.
 *
 * <p>{@link org.leechcodes.decode.Threshold} runs the same kernels on shuffled messages, which is
 * density evolution.
 */
@NullMarked
package org.leechcodes.decode;

import org.jspecify.annotations.NullMarked;
