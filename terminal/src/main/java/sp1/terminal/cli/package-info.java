/** The command line. */
@NullMarked
package sp1.terminal.cli;

import org.jspecify.annotations.NullMarked;
