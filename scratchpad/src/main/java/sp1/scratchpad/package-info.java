/** SCRATCHPAD/1 behind one class, {@link sp1.scratchpad.Scratchpad}. */
@NullMarked
package sp1.scratchpad;

import org.jspecify.annotations.NullMarked;
