/**
 * The Java half of the Python package: whole batches in flat arrays, on all cores. Designs and
 * decoders are chosen by the command line's own options, so the two can never disagree.
 */
@NullMarked
package org.leechcodes.cli.embed;

import org.jspecify.annotations.NullMarked;
