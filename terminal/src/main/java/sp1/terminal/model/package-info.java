/** The IBM 2741 as a model with no input or output: ball, keyboard, carrier and sheet. */
@NullMarked
package sp1.terminal.model;

import org.jspecify.annotations.NullMarked;
