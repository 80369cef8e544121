/** Text files as people save them: any usual encoding and line ending in, UTF-8 out. */
@NullMarked
package sp1.terminal.files;

import org.jspecify.annotations.NullMarked;
