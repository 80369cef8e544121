/** The input translator: text to prefix S-expressions, by a grammar that the user can extend. */
@NullMarked
package sp1.scratchpad.input;

import org.jspecify.annotations.NullMarked;
