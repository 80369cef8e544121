/** The 2250: a picture compiler, its pictures as SVG and on a screen, and the light pen. */
@NullMarked
package sp1.terminal.display;

import org.jspecify.annotations.NullMarked;
