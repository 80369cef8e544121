package sp1.terminal.model;

import java.util.List;

/**
 * What a show knows about one of its lines before typing it.
 *
 * @param caption what to tell the audience, or ""
 * @param comments those that stand above the line in its transcript
 * @param replies the rows that the transcript has for it
 */
public record Cue(String caption, List<String> comments, List<String> replies) {
  public static final Cue NONE = new Cue("", List.of(), List.of());

  private static final long NANOS_TO_READ_A_CHARACTER = 50_000_000;
  private static final int FASTEST_PACE_TO_READ_ALONG = 100;

  /** How long the caption must stand. At a pace that nobody could follow, it does not wait. */
  public long readingNanos(Pace pace) {
    boolean racing = pace.isInstant() || pace.charactersPerSecond() > FASTEST_PACE_TO_READ_ALONG;
    return racing ? 0 : caption.length() * NANOS_TO_READ_A_CHARACTER;
  }

  /** Whether the reply is too long to wait for, and is printed at once. */
  public boolean isHurried() {
    return comments.stream().anyMatch("# sp1: hurry"::equalsIgnoreCase);
  }
}
