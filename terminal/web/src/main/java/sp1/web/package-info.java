/**
 * What runs in the page's worker: the typewriter and the session, and their side of the messages.
 */
@NullMarked
package sp1.web;

import org.jspecify.annotations.NullMarked;
