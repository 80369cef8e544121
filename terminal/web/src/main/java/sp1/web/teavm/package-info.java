/** What TeaVM has to be told as it compiles, and what its class library lacks. */
@NullMarked
package sp1.web.teavm;

import org.jspecify.annotations.NullMarked;
