/** What every command needs to talk to its user: streams, progress, warnings and reports. */
@NullMarked
package org.leechcodes.cli.console;

import org.jspecify.annotations.NullMarked;
