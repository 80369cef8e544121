/** Ways to show the paper: on a plain stream, as a picture, and on a Lanterna screen. */
@NullMarked
package sp1.terminal.view;

import org.jspecify.annotations.NullMarked;
