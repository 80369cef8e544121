/** The sound of the 2741, synthesised from the motions of the model. */
@NullMarked
package sp1.terminal.sound;

import org.jspecify.annotations.NullMarked;
