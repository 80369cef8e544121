/** The transcript format, version 1, and the replay of transcripts. It knows no algebra. */
@NullMarked
package sp1.transcript;

import org.jspecify.annotations.NullMarked;
