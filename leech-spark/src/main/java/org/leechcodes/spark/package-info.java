/** Runs a campaign's frames on Apache Spark. */
@NullMarked
package org.leechcodes.spark;

import org.jspecify.annotations.NullMarked;
