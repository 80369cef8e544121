/** The typewriter in a window of its own: fanfold paper, the ball, the mouse and a menu. */
@NullMarked
package sp1.terminal.window;

import org.jspecify.annotations.NullMarked;
