package sp1.web;

import org.teavm.jso.JSBody;

/** The page, as the worker speaks to it. The kinds of message are listed in page.js. */
final class Page {
  private Page() {}

  @JSBody(
      params = {"kind", "fields"},
      script = "postMessage([kind].concat(fields));")
  static native void tell(String kind, String... fields);

  /** A sound that starts after so many seconds. */
  @JSBody(
      params = {"samples", "rate", "delay"},
      script = "postMessage(['sound', Float32Array.from(samples), rate, delay]);")
  static native void play(double[] samples, int rate, double delay);
}
