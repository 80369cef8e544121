package sp1.scratchpad;

import java.util.List;

/** A typed line, the rows that answered it, and the width at which they were broken. */
public record Exchange(String typed, List<Row> replies, int width) {}
