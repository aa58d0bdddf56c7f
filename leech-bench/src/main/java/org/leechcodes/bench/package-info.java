/** JMH benchmarks, and the program that runs them beside their peers. */
@NullMarked
package org.leechcodes.bench;

import org.jspecify.annotations.NullMarked;
