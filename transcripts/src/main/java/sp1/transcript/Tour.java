package sp1.transcript;

/** A first look at SCRATCHPAD, which is ours. */
public final class Tour {
  private Tour() {}

  public static Transcript transcript() {
    return Transcript.shipped("shows/tour.txt");
  }
}
