/** The output translator: prefix S-expressions to rows of characters. */
@NullMarked
package sp1.scratchpad.output;

import org.jspecify.annotations.NullMarked;
