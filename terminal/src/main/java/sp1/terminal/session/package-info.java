/** The route that every typed line takes: through the keyboard, to a host, and onto paper. */
@NullMarked
package sp1.terminal.session;

import org.jspecify.annotations.NullMarked;
